// Products of short numbers, digit by digit.
#pragma once

#include <gmp.h>

#include <cstddef>
#include <span>

namespace hf::vector {

/// The most limbs in the shorter factor.
inline constexpr std::size_t max_schoolbook_limbs = 256;

/// Writes the longer.size() + shorter.size() limbs of the product.
void multiply_schoolbook(mp_limb_t* product, std::span<const mp_limb_t> longer,
                         std::span<const mp_limb_t> shorter);

}  // namespace hf::vector
