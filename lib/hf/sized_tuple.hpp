// Finite functions as tuples that carry their own size: the Pepis pair of size - 1 and the tuple.
#pragma once

#include <span>

#include "hf/naturals.hpp"

namespace hf {

/// The list at `n`, with [] at 0 (the paper's nat2ftuple). No natural gives [0].
/// Throws LimitError for more than max_items members. O(b) for b bits.
Naturals to_sized_tuple(const Natural& n);

/// The inverse of to_sized_tuple (the paper's ftuple2nat). Throws DomainError for [0], to which the
/// paper gives the natural of [], and LimitError if the result would pass max_bits.
/// O(b) for a result of b bits.
Natural from_sized_tuple(std::span<const Natural> members);

/// As to_sized_tuple, but onto all lists: [] is 0, [0] is 1, and the rest are one later.
Naturals to_sized_tuple_bijective(const Natural& n);

/// The inverse of to_sized_tuple_bijective, on any list.
/// Throws LimitError if the result would pass max_bits. O(b) for a result of b bits.
Natural from_sized_tuple_bijective(std::span<const Natural> members);

}  // namespace hf
