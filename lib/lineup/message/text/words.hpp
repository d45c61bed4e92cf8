// Follows a message word by word, and turns word statistics into masses for the next symbol.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "lineup/message/text/model.hpp"

namespace lineup::message::text {

/// The word models: no context, one word, two words, and two words read across a pause.
inline constexpr unsigned word_model_count = 4;

/// The mass that each word model gives to the next symbol having this rank. The end of the word
/// counts as rank 0, a space.
struct Branch {
  unsigned rank = 0;
  std::array<std::uint64_t, word_model_count> masses{};
};

/// Whether a byte, its case folded, is part of a word.
constexpr bool is_word_symbol(unsigned char symbol) {
  return (symbol >= 'a' && symbol <= 'z') || (symbol >= '0' && symbol <= '9') || symbol == '\'';
}

/// Where the text so far stands in its word and its sentence.
struct WordState {
  Word node = edge;             ///< The word so far.
  unsigned length = 0;          ///< Its symbols; 0 between words.
  Word before = unknown;        ///< The meaning of the last whole word but one,
  Word last = edge;             ///< and of the last.
  unsigned pause = 2;           ///< Since that word: 1 after a comma or the like, 2 after a stop.
  unsigned count = 0;           ///< The whole words since a stop.
  std::uint64_t run = 0;        ///< A hash of the word, or of the gap between words, so far.
  std::uint64_t opening = 0;    ///< The hash of the first word since a pause.
  std::uint16_t aliases = 0;    ///< A bit for each recent word that stood for another,
  std::uint16_t strangers = 0;  ///< and for each that was unknown.

  /// Moves past a byte whose case is folded.
  void read(const Model& model, unsigned char symbol);

  /// Replaces `branches` with the ways in which known words go on from here.
  void look_ahead(const Model& model, std::vector<Branch>& branches) const;

  /// The mass of the sentence ending, if the word ends here.
  std::uint64_t stop_mass(const Model& model) const;

 private:
  void end_word(const Model& model);
};

}  // namespace lineup::message::text
