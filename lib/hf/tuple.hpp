// Tuples of a given size, whose members' bits take turns in a natural.
#pragma once

#include <cstddef>
#include <span>
#include <utility>

#include "hf/naturals.hpp"

namespace hf {

/// Deals the bits of `n`, lowest first, to `size` members in turn (the paper's to_tuple).
/// Throws DomainError if size is 0, and LimitError if it is above max_items.
/// O(b + size) for b bits.
Naturals to_tuple(std::size_t size, const Natural& n);

/// The inverse of to_tuple (the paper's from_tuple). Throws DomainError for no members, and
/// LimitError if the result would pass max_bits. O(b + size) for a result of b bits.
Natural from_tuple(std::span<const Natural> members);

/// The even-numbered and the odd-numbered bits of `n` (the paper's to_pair). O(b) for b bits.
std::pair<Natural, Natural> to_pair(const Natural& n);

/// The inverse of to_pair, for any two naturals (the paper's from_pair).
/// Throws LimitError if the result would pass max_bits. O(b) for a result of b bits.
Natural from_pair(const Natural& x, const Natural& y);

}  // namespace hf
