// Whether the code in this folder is built, and which of it this processor can run.
#pragma once

#include <gmp.h>

#include <atomic>

// The AVX2 code counts on each rounding of a double being where it is written.
#if defined(__x86_64__) && defined(__GNUC__) && GMP_NUMB_BITS == 64 && !defined(__FAST_MATH__)
#define HF_HAS_VECTOR_CODE 1
#else
#define HF_HAS_VECTOR_CODE 0
#endif

namespace hf::vector {

/// Where this is false the folder's functions have no definitions: call them under `if constexpr`.
inline constexpr bool built = HF_HAS_VECTOR_CODE != 0;

/// AVX2, with FMA, has only the products of long numbers. AVX-512, with IFMA and VBMI, has all.
enum class Code { portable, avx2, avx512 };

/// The best that the processor has, and the system has turned on. It also has those before.
inline Code supported() {
#if HF_HAS_VECTOR_CODE
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return Code::portable;
  const bool wide = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
                    __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512ifma") &&
                    __builtin_cpu_supports("avx512vbmi") && __builtin_cpu_supports("bmi") &&
                    __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
  return wide ? Code::avx512 : Code::avx2;
#else
  return Code::portable;
#endif
}

/// Tests lower this to run the other code on the same inputs. All give the same results, so it does
/// no harm that it is still `portable` while a program's earlier static objects are initialised.
inline std::atomic<Code> chosen = supported();

inline Code in_use() {
  return built ? chosen.load(std::memory_order_relaxed) : Code::portable;
}

inline bool uses_avx512() {
  return in_use() == Code::avx512;
}

}  // namespace hf::vector
