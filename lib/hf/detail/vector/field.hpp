// Arithmetic modulo the three primes of the transform. Only under HF_HAS_VECTOR_CODE.
#pragma once

#include <array>
#include <cstdint>

#include "hf/detail/vector/lanes.hpp"

namespace hf::vector {

__extension__ using Wide = unsigned __int128;

/// A constant factor, with floor(value * 2^52 / prime) for Shoup's multiplication.
struct Factor {
  std::uint64_t value;
  std::uint64_t quotient;
};

struct Prime {
  std::uint64_t value;
  std::uint64_t generator;

  [[nodiscard]] constexpr std::uint64_t times(std::uint64_t a, std::uint64_t b) const {
    return static_cast<std::uint64_t>(Wide{a} * b % value);
  }
  [[nodiscard]] constexpr std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const {
    std::uint64_t result = 1;
    for (; exponent > 0; exponent /= 2, base = times(base, base)) {
      if (exponent % 2 != 0) result = times(result, base);
    }
    return result;
  }
  [[nodiscard]] constexpr std::uint64_t inverse(std::uint64_t a) const {
    return power(a, value - 2);
  }
  [[nodiscard]] constexpr Factor factor(std::uint64_t a) const {
    return {a, static_cast<std::uint64_t>((Wide{a} << digit_bits) / value)};
  }
};

/// The three largest primes below 2^50 that are 1 modulo 2^24. Four times one fits in a digit, so
/// residues may stay partly reduced, as in Harvey's butterflies.
inline constexpr unsigned prime_bits = 50;
inline constexpr std::array<Prime, 3> primes{
    {{0x3ffffe4000001, 5}, {0x3ffffdc000001, 3}, {0x3ffffdb000001, 5}}};

/// A Factor in every lane.
struct Factors {
  Lanes value;
  Lanes quotient;

  HF_VECTOR_INLINE explicit Factors(Factor factor)
      : value(broadcast(factor.value)), quotient(broadcast(factor.quotient)) {}
};

/// Eight residues at a time, modulo a prime p.
struct Field {
  Lanes p;
  Lanes twice;
  Lanes negated;

  HF_VECTOR_INLINE explicit Field(const Prime& prime)
      : p(broadcast(prime.value)), twice(p + p), negated(-p) {}

  /// From below 4p to below 2p.
  [[nodiscard]] HF_VECTOR_INLINE Lanes below_twice(Lanes x) const {
    return _mm512_min_epu64(x, x - twice);
  }
  /// From below 2p to below p.
  [[nodiscard]] HF_VECTOR_INLINE Lanes below_once(Lanes x) const {
    return _mm512_min_epu64(x, x - p);
  }
  /// x * factor, from below 4p to below 2p.
  [[nodiscard]] HF_VECTOR_INLINE Lanes times(Lanes x, const Factors& factor) const {
    const Lanes multiple = add_high(Lanes{}, x, factor.quotient);
    return add_low(add_low(Lanes{}, x, factor.value), multiple, negated) & broadcast(digit_mask);
  }
  /// a + b and a - b, from below 2p to below 2p.
  [[nodiscard]] HF_VECTOR_INLINE Lanes plus(Lanes a, Lanes b) const { return below_twice(a + b); }
  [[nodiscard]] HF_VECTOR_INLINE Lanes minus(Lanes a, Lanes b) const {
    return below_twice(a - b + twice);
  }
  /// x / 2, from below 2p to below 2p.
  [[nodiscard]] HF_VECTOR_INLINE Lanes half(Lanes x) const {
    const __mmask8 odd = _mm512_test_epi64_mask(x, broadcast(1));
    return _mm512_srli_epi64(_mm512_mask_add_epi64(x, odd, x, p), 1);
  }
};

}  // namespace hf::vector
