// Arithmetic modulo a prime of the transform, in integers of 52 bits. Only under
// HF_HAS_VECTOR_CODE.
#pragma once

#include <gmp.h>

#include <span>

#include "hf/detail/vector/avx512/lanes.hpp"
#include "hf/detail/vector/transform/primes.hpp"

namespace hf::vector {

/// Eight residues at a time, modulo a prime p. They are below 4p on the way to the remainders, and
/// below 2p on the way back.
struct IntegerField {
  static constexpr std::size_t lanes = vector::lanes;

  struct alignas(64) Row {
    std::uint64_t words[lanes];
  };

  /// A constant factor, with floor(value * 2^52 / prime) for Shoup's multiplication.
  struct Factor {
    std::uint64_t value;
    std::uint64_t quotient;
  };

  /// A Factor in every lane.
  struct Factors {
    Lanes value;
    Lanes quotient;

    HF_VECTOR_INLINE explicit Factors(Factor factor)
        : value(broadcast(factor.value)), quotient(broadcast(factor.quotient)) {}
  };

  static constexpr Factor factor(const Prime& prime, std::uint64_t a) {
    return {a, static_cast<std::uint64_t>((Wide{a} << digit_bits) / prime.value)};
  }
  /// The quotient of -a is the complement of that of a.
  static Factor negated(Factor a, const Prime& prime) {
    return {prime.value - a.value, digit_mask - a.quotient};
  }
  /// Appends each of `roots` times `step`.
  static void extend(std::vector<Factor>& roots, const Prime& prime, std::uint64_t step) {
    for (std::size_t i = 0, known = roots.size(); i < known; ++i) {
      roots.push_back(factor(prime, prime.times(roots[i].value, step)));
    }
  }

  /// Each limb modulo the prime.
  HF_VECTOR_CODE static void reduce(Row* rows, std::span<const mp_limb_t> limbs,
                                    const Prime& prime);
  /// Replaces the three residues of each column by its three words.
  HF_VECTOR_CODE static void recombine(const std::array<Row*, 3>& residues, std::size_t rows);

  HF_VECTOR_INLINE static Lanes load(const Row* row) { return vector::load(row); }
  HF_VECTOR_INLINE static void store(Row* row, Lanes x) { vector::store(row, x); }

  Lanes p;
  Lanes twice;
  Lanes minus_p;
  Lanes inverse;  ///< Of p, modulo 2^52.

  HF_VECTOR_INLINE explicit IntegerField(const Prime& prime)
      : p(broadcast(prime.value)),
        twice(p + p),
        minus_p(-p),
        // As p is 1 modulo 2^24, two of Newton's steps from 1 invert it.
        inverse(broadcast((2 - prime.value) * (2 - prime.value * (2 - prime.value)))) {}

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
    return add_low(add_low(Lanes{}, x, factor.value), multiple, minus_p) & broadcast(digit_mask);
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
  /// From below 4p to below p.
  [[nodiscard]] HF_VECTOR_INLINE Lanes least(Lanes x) const { return below_once(below_twice(x)); }

  /// (x, y) becomes (x + wy, x - wy), all below 4p.
  HF_VECTOR_INLINE void split(Lanes& x, Lanes& y, const Factors& root) const {
    const Lanes kept = below_twice(x);
    const Lanes turned = times(y, root);
    x = kept + turned;
    y = kept + twice - turned;
  }

  /// Undoes split, but for a factor of 2. All are below 2p, and `root` is -1 / w.
  HF_VECTOR_INLINE void merge(Lanes& x, Lanes& y, const Factors& root) const {
    const Lanes difference = y + twice - x;
    x = plus(x, y);
    y = times(difference, root);
  }

  HF_VECTOR_INLINE void split_twice(Lanes& a, Lanes& b, Lanes& c, Lanes& d, const Factors& whole,
                                    const Factors& left, const Factors& right) const {
    split(a, c, whole);
    split(b, d, whole);
    split(a, b, left);
    split(c, d, right);
  }

  HF_VECTOR_INLINE void merge_twice(Lanes& a, Lanes& b, Lanes& c, Lanes& d, const Factors& whole,
                                    const Factors& left, const Factors& right) const {
    merge(a, b, left);
    merge(c, d, right);
    merge(a, c, whole);
    merge(b, d, whole);
  }

  /// a * b / 2^52 modulo x^8 - root, or x^8 + root. Montgomery's reduction divides.
  [[nodiscard]] HF_VECTOR_INLINE Lanes row_product(const Row& a, const Row& b, const Factors& root,
                                                   bool plus_root) const {
    const Lanes row = load(&a);
    Lanes wrapped = below_once(times(row, root));
    if (plus_root) wrapped = p - wrapped;
    Lanes low = add_low(Lanes{}, row, broadcast(b.words[0]));
    Lanes high = add_high(p, row, broadcast(b.words[0]));
    add_terms<1>(low, high, row, wrapped, b);
    const Lanes multiple = add_high(Lanes{}, add_low(Lanes{}, low, inverse), p);
    return below_twice(high + _mm512_srli_epi64(low, digit_bits) - multiple);
  }

  /// Adds the terms of a * b that come from coefficients Index and up of b. `wrapped` is a * x^8.
  template <int Index>
  HF_VECTOR_INLINE static void add_terms(Lanes& low, Lanes& high, Lanes a, Lanes wrapped,
                                         const Row& b) {
    const Lanes shifted = _mm512_alignr_epi64(a, wrapped, int{lanes} - Index);
    low = add_low(low, shifted, broadcast(b.words[Index]));
    high = add_high(high, shifted, broadcast(b.words[Index]));
    if constexpr (Index + 1 < lanes) add_terms<Index + 1>(low, high, a, wrapped, b);
  }
};

}  // namespace hf::vector
