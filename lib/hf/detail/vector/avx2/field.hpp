// Arithmetic modulo a prime of the transform, in doubles. Only under HF_HAS_VECTOR_CODE.
//
// A fused multiply-add gives the bits that a rounded product lost, so every residue is an exact
// integer, of either sign. The bounds here hold in every rounding mode.
#pragma once

#include <gmp.h>
#include <immintrin.h>

#include <span>

#include "hf/detail/vector/transform/primes.hpp"

/// Marks each function that uses the instructions. A flag for the whole file would also put them in
/// the inline functions of the standard library, which the linker shares with the portable code.
#define HF_VECTOR_CODE __attribute__((target("avx2,fma")))
#define HF_VECTOR_INLINE HF_VECTOR_CODE __attribute__((always_inline)) inline

namespace hf::vector {

/// Four residues at a time, modulo a prime p. They are within 3p of zero on the way to the
/// remainders, and within 2p on the way back. A double is exact up to 8p.
struct FloatField {
  using Lanes = __m256d;
  static constexpr std::size_t lanes = 4;

  struct alignas(32) Row {
    double values[lanes];
  };

  /// A constant factor within p / 2 of zero, and its ratio to p.
  struct Factor {
    double value;
    double ratio;
  };

  /// A Factor in every lane.
  struct Factors {
    Lanes value;
    Lanes ratio;

    HF_VECTOR_INLINE Factors(Lanes values, Lanes ratios) : value(values), ratio(ratios) {}
    HF_VECTOR_INLINE explicit Factors(const Factor& factor)
        : Factors(_mm256_set1_pd(factor.value), _mm256_set1_pd(factor.ratio)) {}
  };

  static constexpr Factor factor(const Prime& prime, std::uint64_t a) {
    const auto modulus = static_cast<double>(prime.value);
    const double value = static_cast<double>(a) - (a > prime.value / 2 ? modulus : 0);
    return {value, value / modulus};
  }
  static Factor negated(Factor a, const Prime& /*prime*/) { return {-a.value, -a.ratio}; }
  /// Appends each of `roots` times `step`.
  HF_VECTOR_CODE static void extend(std::vector<Factor>& roots, const Prime& prime,
                                    std::uint64_t step);

  /// Each limb modulo the prime.
  HF_VECTOR_CODE static void reduce(Row* rows, std::span<const mp_limb_t> limbs,
                                    const Prime& prime);
  /// Replaces the three residues of each column by the bits of its three words.
  HF_VECTOR_CODE static void recombine(const std::array<Row*, 3>& residues, std::size_t rows);

  HF_VECTOR_INLINE static Lanes load(const Row* row) { return _mm256_load_pd(row->values); }
  HF_VECTOR_INLINE static void store(Row* row, Lanes x) { _mm256_store_pd(row->values, x); }
  HF_VECTOR_INLINE static Lanes rounded(Lanes x) {
    return _mm256_round_pd(x, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
  }

  Lanes p;
  Lanes inverse;

  HF_VECTOR_INLINE explicit FloatField(const Prime& prime)
      : p(_mm256_set1_pd(static_cast<double>(prime.value))), inverse(1 / p) {}

  /// To within p / 2, or the least bit more.
  [[nodiscard]] HF_VECTOR_INLINE Lanes least(Lanes x) const {
    return _mm256_fnmadd_pd(rounded(x * inverse), p, x);
  }
  /// x * factor, from within kp to within (1/2 + 3k/16) p.
  [[nodiscard]] HF_VECTOR_INLINE Lanes times(Lanes x, const Factors& factor) const {
    const Lanes high = x * factor.value;
    return _mm256_fnmadd_pd(rounded(x * factor.ratio), p, high) +
           _mm256_fmsub_pd(x, factor.value, high);
  }
  [[nodiscard]] HF_VECTOR_INLINE Lanes plus(Lanes a, Lanes b) const { return least(a + b); }
  [[nodiscard]] HF_VECTOR_INLINE Lanes minus(Lanes a, Lanes b) const { return least(a - b); }
  [[nodiscard]] HF_VECTOR_INLINE Lanes half(Lanes x) const {
    const Lanes whole = rounded(x * 0.5);
    return whole + (x * 0.5 - whole) * (p + 1);  // Half of 1 is (p + 1) / 2.
  }

  /// (x, y) becomes (x + wy, x - wy).
  HF_VECTOR_INLINE void split(Lanes& x, Lanes& y, const Factors& root) const {
    x = least(x);
    split_as_is(x, y, root);
  }

  /// Undoes split, but for a factor of 2. `root` is -1 / w.
  HF_VECTOR_INLINE void merge(Lanes& x, Lanes& y, const Factors& root) const {
    merge_as_is(x, y, root);
    x = least(x);
  }

  /// Only `a` would come through both levels without a product.
  HF_VECTOR_INLINE void split_twice(Lanes& a, Lanes& b, Lanes& c, Lanes& d, const Factors& whole,
                                    const Factors& left, const Factors& right) const {
    split(a, c, whole);
    split_as_is(b, d, whole);
    split_as_is(a, b, left);
    split_as_is(c, d, right);
  }

  HF_VECTOR_INLINE void merge_twice(Lanes& a, Lanes& b, Lanes& c, Lanes& d, const Factors& whole,
                                    const Factors& left, const Factors& right) const {
    merge_as_is(a, b, left);
    merge_as_is(c, d, right);
    merge(a, c, whole);
    merge(b, d, whole);
  }

  /// a * b modulo x^4 - root, or x^4 + root.
  [[nodiscard]] HF_VECTOR_INLINE Lanes row_product(const Row& a, const Row& b, const Factors& root,
                                                   bool plus_root) const {
    const Lanes row = load(&a);
    const Lanes wrapped = plus_root ? -times(row, root) : times(row, root);  // a * x^4
    const Lanes by_two = _mm256_permute2f128_pd(wrapped, row, 0x21);
    const Lanes by_one = _mm256_shuffle_pd(by_two, row, 0b0101);
    const Lanes by_three = _mm256_shuffle_pd(wrapped, by_two, 0b0101);
    const Lanes shifted[lanes]{row, by_one, by_two, by_three};
    Lanes sum{};
    for (std::size_t i = 0; i < lanes; ++i) {
      const Lanes value = _mm256_set1_pd(b.values[i]);
      sum += times(shifted[i], {value, value * inverse});
    }
    return least(sum);
  }

 private:
  HF_VECTOR_INLINE void split_as_is(Lanes& x, Lanes& y, const Factors& root) const {
    const Lanes turned = times(y, root);
    y = x - turned;
    x += turned;
  }

  HF_VECTOR_INLINE void merge_as_is(Lanes& x, Lanes& y, const Factors& root) const {
    const Lanes difference = y - x;
    x += y;
    y = times(difference, root);
  }
};

}  // namespace hf::vector
