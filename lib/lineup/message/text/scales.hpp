// The integer logarithm, powers and hash that the text model is defined by.
#pragma once

#include <bit>
#include <cstdint>

namespace lineup::message::text {

/// Logarithms and odds are in 64ths of a bit.
inline constexpr int one_bit = 64;

/// 64 log2(x), straight between the powers of two. `x` is from 1 to 2^57.
constexpr int lg(std::uint64_t x) {
  const int whole = 63 - std::countl_zero(x);
  return (whole - 1) * one_bit + static_cast<int>((x * one_bit) >> whole);
}

/// The most that a decision's odds count for, either way.
inline constexpr int max_odds = 16 * one_bit;

/// 64 * 2^(x / 64), straight between the powers of two. `x` is from 0 to max_odds.
constexpr std::uint64_t power(int x) {
  return static_cast<std::uint64_t>(one_bit + x % one_bit) << (x / one_bit);
}

/// A mass is a probability times 2^mass_bits.
inline constexpr int mass_bits = 30;

/// The mass that a 7-bit code stands for.
constexpr std::uint64_t mass(std::uint64_t code) {
  return code == 0 ? 0 : (4 + code % 4) << (code / 4);
}

/// `hash` with `value` stirred in.
constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  const std::uint64_t product = (hash + value + 1) * 0x9E3779B97F4A7C15U;
  return product ^ (product >> 32);
}

}  // namespace lineup::message::text
