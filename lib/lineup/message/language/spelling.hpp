// The code point behind a symbol that stands for several: a stranger, or an apostrophe.
#pragma once

#include <array>
#include <cstdint>

#include "lineup/message/language/choices.hpp"
#include "lineup/message/language/table.hpp"

namespace lineup::message::language {

/// The character for `point`, where both kinds of apostrophe are one.
Character character_of(const Table& table, char32_t point);

class Spelling {
 public:
  /// `table` must outlive this.
  explicit Spelling(const Table& table) : table_(table) {}

  /// Writes what `symbol`, which is no letter, leaves open about `point`.
  void write(ChoiceWriter& choices, Symbol symbol, char32_t point);
  /// The inverse. It may give a surrogate.
  char32_t read(ChoiceReader& choices, Symbol symbol);
  /// About how many bits write() would take for a stranger. Moves past it, as write() does.
  std::size_t estimate_stranger(char32_t point);

 private:
  void read_apostrophe(std::size_t kind);

  const Table& table_;
  char32_t last_stranger_ = U'\U0001F602';
  std::array<std::uint32_t, 2> apostrophe_weights_{3, 1};  ///< Straight, and curly.
};

}  // namespace lineup::message::language
