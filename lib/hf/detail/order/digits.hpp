// What factoradics and permutations share: checks on digits, and the shift by a factorial sum.
// Digits come most significant first, so digit i of `size` is below size - i.
#pragma once

#include <cstdint>
#include <span>

#include "hf/factoradic.hpp"
#include "hf/natural.hpp"

namespace hf::order {

/// Throws DomainError if a digit is out of range, and LimitError if there are too many.
void check_digits(std::span<const std::uint32_t> digits);

/// Throws DomainError unless `permutation` is one. `code` gets its Lehmer code.
void checked_lehmer_code(std::span<const std::uint32_t> permutation, std::span<std::uint32_t> code);

/// The digits of `n` without leading zeros; 0 has one. There may be one more than max_items.
Factoradic shortest_digits(const Natural& n);

/// For n = factorial_sum(size) + rank with rank < size!, the `size` digits of the rank.
Factoradic digits_past_factorial_sum(const Natural& n);

/// The inverse: factorial_sum(digits.size()) plus the natural with these digits.
Natural add_factorial_sum(Factoradic digits);

}  // namespace hf::order
