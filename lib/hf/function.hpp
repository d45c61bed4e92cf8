// Finite functions, each written as the list of its values, by way of sets.
#pragma once

#include <cstdint>
#include <span>

#include "hf/naturals.hpp"

namespace hf {

/// The number of zeros below each one of `n`, back to the one before (the paper's nat2fun).
/// Throws LimitError for more than max_items values. O(b) for b bits.
SmallNaturals to_function(const Natural& n);

/// The inverse of to_function, on any list (the paper's fun2nat).
/// Throws LimitError if the result would pass max_bits. O(b) for a result of b bits.
Natural from_function(std::span<const std::uint32_t> values);

/// The increasing set that leaves out values[i] naturals before its member i (the paper's fun2set).
/// Takes any list. Throws LimitError if the members would pass max_bits in all. Linear in them.
Naturals function_to_set(std::span<const Natural> values);

/// The inverse of function_to_set (the paper's set2fun). The members may come in any order.
/// Throws DomainError for a repeated member. O(size log size) comparisons.
Naturals set_to_function(std::span<const Natural> members);

}  // namespace hf
