// Counts and finds the ones in a word, with no special instruction.
#pragma once

#include <array>
#include <cstdint>

namespace hf::order {

inline constexpr std::uint64_t each_byte = 0x0101010101010101;

/// For each byte, the positions of its ones.
inline constexpr auto ones_in_byte = [] {
  std::array<std::array<std::uint8_t, 8>, 256> table{};
  for (unsigned byte = 0; byte < table.size(); ++byte) {
    for (std::uint8_t bit = 0, found = 0; bit < 8; ++bit) {
      if ((byte >> bit & 1) != 0) table[byte][found++] = bit;
    }
  }
  return table;
}();

/// Each byte of the result counts the ones in that byte of `word` and those below it.
inline std::uint64_t running_ones(std::uint64_t word) {
  word -= word >> 1 & 0x55 * each_byte;
  word = (word & 0x33 * each_byte) + (word >> 2 & 0x33 * each_byte);
  return ((word + (word >> 4)) & 0x0f * each_byte) * each_byte;
}

/// std::popcount is a library call on the baseline of x86-64.
inline std::uint32_t count_ones(std::uint64_t word) {
  return static_cast<std::uint32_t>(running_ones(word) >> 56);
}

/// The position of the one in `word` that has `below` ones below it.
inline unsigned select_one(std::uint64_t word, std::uint32_t below) {
  const std::uint64_t sums = running_ones(word);
  const std::uint64_t passed = (((below | 0x80) * each_byte) - sums) >> 7 & each_byte;
  const auto shift = static_cast<unsigned>(passed * each_byte >> 56) * 8;
  return shift + ones_in_byte[word >> shift & 0xff][below - (sums << 8 >> shift & 0xff)];
}

}  // namespace hf::order
