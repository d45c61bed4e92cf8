// Eight words in one register. Only for this folder's sources, under HF_HAS_VECTOR_CODE.
#pragma once

// GCC 12 takes the undefined vectors in its own header for mistakes.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <immintrin.h>
#pragma GCC diagnostic pop

#include <cstddef>
#include <cstdint>

/// Marks each function that uses the instructions. A flag for the whole file would also put them in
/// the inline functions of the standard library, which the linker shares with the portable code.
#define HF_VECTOR_CODE \
  __attribute__((target("avx512f,avx512bw,avx512dq,avx512ifma,avx512vbmi,bmi,bmi2,popcnt")))
#define HF_VECTOR_INLINE HF_VECTOR_CODE __attribute__((always_inline)) inline

namespace hf::vector {

using Lanes = __m512i;
inline constexpr std::size_t lanes = 8;

/// The multiplier takes the low 52 bits of a lane.
inline constexpr unsigned digit_bits = 52;
inline constexpr std::uint64_t digit_mask = (std::uint64_t{1} << digit_bits) - 1;

HF_VECTOR_INLINE Lanes broadcast(std::uint64_t word) {
  return _mm512_set1_epi64(static_cast<long long>(word));
}

HF_VECTOR_INLINE Lanes load(const void* from) {
  return _mm512_loadu_si512(from);
}

HF_VECTOR_INLINE void store(void* to, Lanes words) {
  _mm512_storeu_si512(to, words);
}

/// `sum` plus the low digit of a * b.
HF_VECTOR_INLINE Lanes add_low(Lanes sum, Lanes a, Lanes b) {
  return _mm512_madd52lo_epu64(sum, a, b);
}

/// `sum` plus the high digit of a * b.
HF_VECTOR_INLINE Lanes add_high(Lanes sum, Lanes a, Lanes b) {
  return _mm512_madd52hi_epu64(sum, a, b);
}

/// A mask of the first `count` lanes or bytes, or of all 64 if there are more.
HF_VECTOR_INLINE std::uint64_t first(std::size_t count) {
  return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

}  // namespace hf::vector
