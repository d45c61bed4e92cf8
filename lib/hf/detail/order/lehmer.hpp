// Permutations <-> Lehmer codes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace hf::order {

/// Up to this many items, a word or a cache line stands in for a Pool and nothing is allocated.
inline constexpr std::size_t small_size = 64;

/// Fills `code` with the Lehmer code of `permutation`. Returns the size, or else the position of
/// the first item that is too large or a repeat.
std::size_t encode_lehmer(std::span<const std::uint32_t> permutation,
                          std::span<std::uint32_t> code);

/// Turns a valid Lehmer code into its permutation, in place.
void decode_lehmer(std::span<std::uint32_t> code);

}  // namespace hf::order
