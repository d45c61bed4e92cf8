// Digits in a fixed base, least significant first.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "hf/naturals.hpp"

namespace hf {

/// Binary digits, least significant first.
using Bits = std::vector<bool>;

/// The digits of `n`, least significant first; 0 is [0] (the paper's to_base).
/// Throws DomainError if base < 2, and LimitError for more than max_items digits.
/// O(M(b) log b) for b bits.
Naturals to_digits(const Natural& base, const Natural& n);

/// The natural with these digits (the paper's from_base). High zeros are allowed, and [] is 0.
/// Throws DomainError if base < 2 or a digit is not below it. O(M(b) log b) for a result of b bits.
Natural from_digits(const Natural& base, std::span<const Natural> digits);

/// The bits of `n`, with high zeros to make at least `min_size` of them (the paper's to_rbits;
/// to_rbits0 with a min_size of 0, and to_maxbits with any other).
/// Throws LimitError for more than max_items bits. Linear in the result.
Bits to_bits(const Natural& n, std::size_t min_size = 1);

/// The natural with these bits (the paper's from_rbits). High zeros are allowed. O(size).
Natural from_bits(const Bits& bits);

}  // namespace hf
