// Which letters of a word are capitals: learns the writer's habit as the message goes on.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "lineup/message/language/table.hpp"

namespace lineup::message::language {

/// "word", "Word", "WORD", or any other, which then takes a choice for each letter.
enum Shape : std::size_t { small, initial, all_capitals, mixed, shape_count };

Shape shape_of(std::span<const Character> word);

class Capitals {
 public:
  /// `table` must outlive this.
  explicit Capitals(const Table& table);

  /// The weight of each shape for `word`, whose own capitals are ignored.
  std::array<std::uint32_t, shape_count> weights(std::span<const Character> word);
  /// Moves past the word that weights() was last asked about.
  void read_word(Shape shape);
  /// Moves past a character that is not a letter.
  void read_other(char32_t point);

 private:
  enum Habit : std::size_t { careful, sentences_only, never, every_word, shouting, habit_count };
  /// How surely the next word opens a sentence.
  enum class Opening { no, perhaps, yes };
  using Likelihoods = std::array<std::array<std::uint32_t, shape_count>, habit_count>;

  /// How often the table has the word with a capital, in 4096ths.
  std::uint32_t capital_share(std::span<const Character> word) const;

  const Table& table_;
  std::array<std::uint32_t, habit_count> beliefs_;
  Likelihoods likelihoods_{};
  Opening opening_ = Opening::yes;
  bool after_dot_ = false;
};

}  // namespace lineup::message::language
