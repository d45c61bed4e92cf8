// Follows a message word by word.
#pragma once

#include <cstdint>

#include "lineup/message/text/model.hpp"

namespace lineup::message::text {

/// Whether a byte, its case folded, is part of a word.
constexpr bool is_word_symbol(unsigned char symbol) {
  return (symbol >= 'a' && symbol <= 'z') || (symbol >= '0' && symbol <= '9') || symbol == '\'';
}

/// The whole words that the next one is predicted from.
struct History {
  Word last = edge;     ///< The meaning of the last word.
  Followers after_one;  ///< What follows that word,
  Followers after_two;  ///< and what follows it after the one before.

  /// The mass of the sentence ending here.
  std::uint64_t stop_mass(const Model& model) const;
};

/// Where the text so far stands in its word and its sentence.
struct WordState {
  explicit WordState(const Model& model);

  /// The history as it will be if no more of a word comes.
  History closed_history(const Model& model) const;
  /// Moves past a word symbol, which leads to `child` in the trie.
  void read_word_symbol(unsigned char symbol, Word child);
  /// Moves past any other symbol. `closed` is what closed_history() gives.
  void read_gap_symbol(unsigned char symbol, const History& closed);

  History history;
  Word node = edge;             ///< The word so far.
  unsigned length = 0;          ///< Its symbols; 0 between words.
  unsigned pause = 2;           ///< Since the last word: 1 after a comma or the like, 2 a stop.
  unsigned count = 0;           ///< The whole words since a stop.
  std::uint64_t run = 0;        ///< A hash of the word, or of the gap between words, so far.
  std::uint64_t opening = 0;    ///< The hash of the last word that came after a pause.
  std::uint16_t aliases = 0;    ///< A bit for each recent word that stood for another,
  std::uint16_t strangers = 0;  ///< and for each that was unknown.
};

}  // namespace lineup::message::text
