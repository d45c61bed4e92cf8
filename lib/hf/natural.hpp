// Naturals of any size, and the limits on them.
#pragma once

#include <gmpxx.h>

#include <cstddef>

namespace hf {

/// A natural number. Every function refuses a negative one with DomainError.
using Natural = mpz_class;

/// The most bits in a natural.
inline constexpr std::size_t max_bits = std::size_t{1} << 30;
/// The most items in a list, a permutation or a tree.
inline constexpr std::size_t max_items = 10'000'000;
/// The most levels of nesting in a tree.
inline constexpr std::size_t max_depth = 10'000;

/// The number of binary digits of `n`; 0 has none. O(1).
inline std::size_t bit_length(const Natural& n) {
  return sgn(n) == 0 ? 0 : mpz_sizeinbase(n.get_mpz_t(), 2);
}

}  // namespace hf
