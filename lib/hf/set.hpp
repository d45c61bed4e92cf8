// Finite sets of naturals.
#pragma once

#include <cstdint>
#include <span>

#include "hf/naturals.hpp"

namespace hf {

/// The positions of the ones of `n`, in increasing order (the paper's nat2set).
/// Throws LimitError for more than max_items members. O(b) for b bits.
SmallNaturals to_set(const Natural& n);

/// The sum of 2^member (the paper's set2nat). The members may come in any order.
/// Throws DomainError for a repeated member, and LimitError for one of max_bits or more.
/// O(b) for a result of b bits.
Natural from_set(std::span<const std::uint32_t> members);

}  // namespace hf
