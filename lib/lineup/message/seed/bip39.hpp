// BIP-39 in English: its word list, and the checksum that ends a phrase.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "hf/natural.hpp"

namespace lineup::message::seed {

inline constexpr std::size_t word_bits = 11;
inline constexpr std::size_t fewest_words = 12;
inline constexpr std::size_t most_words = 24;
/// Each three words hold 32 bits of entropy and one of the checksum.
inline constexpr std::size_t word_step = 3;

constexpr bool is_phrase_length(std::size_t words) {
  return words >= fewest_words && words <= most_words && words % word_step == 0;
}
constexpr std::size_t checksum_bits(std::size_t words) {
  return words / word_step;
}

/// The 2,048 words, in order.
class WordList {
 public:
  WordList();
  std::optional<std::size_t> index_of(std::string_view word) const;
  /// The `count` words whose indices are the digits of `number`, highest first.
  std::vector<std::string_view> spell(const hf::Natural& number, std::size_t count) const;

 private:
  std::vector<std::string_view> words_;
};

/// The number that the valid phrase of `words` words spells: `entropy`, then its checksum.
hf::Natural with_checksum(const hf::Natural& entropy, std::size_t words);

}  // namespace lineup::message::seed
