// Products of long numbers, by a transform modulo three primes.
#pragma once

#include <gmp.h>

#include <cstddef>
#include <span>

namespace hf::vector {

/// The most limbs in a result. A column of more could pass the product of the primes.
inline constexpr std::size_t max_transform_limbs = 4'000'000;

/// a * b + c * d, or a * b if `c` is empty. The result must have room for it, and at least as many
/// limbs as the factors of either product have together.
struct Sum {
  std::span<mp_limb_t> result;
  std::span<const mp_limb_t> a{};
  std::span<const mp_limb_t> b{};
  std::span<const mp_limb_t> c{};
  std::span<const mp_limb_t> d{};
};

/// Each fills every result. A factor that occurs more than once is transformed once.
void multiply_by_avx2(std::span<const Sum> sums, unsigned threads);
void multiply_by_avx512(std::span<const Sum> sums, unsigned threads);

}  // namespace hf::vector
