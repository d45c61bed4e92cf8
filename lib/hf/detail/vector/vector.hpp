// Whether the code in this folder is built, and whether this processor can run it.
#pragma once

#include <gmp.h>

#include <atomic>

#if defined(__x86_64__) && defined(__GNUC__) && GMP_NUMB_BITS == 64
#define HF_HAS_VECTOR_CODE 1
#else
#define HF_HAS_VECTOR_CODE 0
#endif

namespace hf::vector {

/// Where this is false the folder's functions have no definitions: call them under `if constexpr`.
inline constexpr bool built = HF_HAS_VECTOR_CODE != 0;

/// Whether the processor has AVX-512 with IFMA and VBMI, and the system has turned them on.
inline bool supported() {
#if HF_HAS_VECTOR_CODE
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
         __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512ifma") &&
         __builtin_cpu_supports("avx512vbmi") && __builtin_cpu_supports("bmi") &&
         __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
#else
  return false;
#endif
}

/// Tests clear this to run the portable code on the same inputs. Both give the same results, so it
/// does no harm that it is still false while a program's earlier static objects are initialised.
inline std::atomic<bool> chosen = supported();

inline bool in_use() {
  return built && chosen.load(std::memory_order_relaxed);
}

}  // namespace hf::vector
