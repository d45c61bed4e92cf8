// Permutations <-> Lehmer codes, as in order/lehmer.hpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace hf::vector {

std::size_t encode_lehmer(std::span<const std::uint32_t> permutation,
                          std::span<std::uint32_t> code);

void decode_lehmer(std::span<std::uint32_t> code);

}  // namespace hf::vector
