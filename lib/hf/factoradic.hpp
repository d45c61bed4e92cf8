// The factorial number system, and sums of factorials.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hf/natural.hpp"

namespace hf {

/// Digits in the factorial number system. The digit of weight i! is at most i.
using Factoradic = std::vector<std::uint32_t>;

/// The digits of `n`, least significant first; 0 is [0] (the paper's fr).
/// Throws LimitError for more than max_items digits. O(M(b) log b) for b bits.
Factoradic to_factoradic(const Natural& n);

/// The natural with these digits, least significant first (the paper's rf). High zeros are allowed.
/// Throws DomainError for no digits or a digit out of range. O(M(b) log b) for a result of b bits.
Natural from_factoradic(std::span<const std::uint32_t> digits);

/// As to_factoradic, most significant digit first (the paper's fl).
Factoradic to_factoradic_descending(const Natural& n);

/// As from_factoradic, most significant digit first (the paper's lf).
Natural from_factoradic_descending(std::span<const std::uint32_t> digits);

/// 0! + 1! + ... + (size - 1)!, the number of permutations of fewer than `size` items (the paper's
/// sf). Throws LimitError if size > max_items. O(M(b) log b) for a result of b bits.
Natural factorial_sum(std::size_t size);

/// A natural written as factorial_sum(size) + rank, with rank < size!.
struct FactorialSplit {
  std::size_t size = 0;
  Natural rank;

  friend bool operator==(const FactorialSplit&, const FactorialSplit&) = default;
};

/// The last factorial sum that is at most `n`, and the distance to it (the paper's to_sf).
/// Throws LimitError if the size would pass max_items. O(M(b) log b) for b bits.
FactorialSplit split_factorial_sum(const Natural& n);

}  // namespace hf
