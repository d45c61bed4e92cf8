#include "lineup/message/language/coder.hpp"

#include <algorithm>
#include <vector>

#include "lineup/message/language/capitals.hpp"
#include "lineup/message/language/choices.hpp"
#include "lineup/message/language/history.hpp"
#include "lineup/message/language/spelling.hpp"

namespace lineup::message::language {
namespace {

/// An estimate gives up when the text would pass its budget even if the rest were cheap: at 2.5
/// bits a character, or at this many sixteenths of the budget's own rate if that is less.
constexpr std::size_t cheap_rate = std::size_t{5} * one_bit / 2;
constexpr std::size_t cheap_sixteenths = 15;

// A word's capitals come after the character that ends it. So a text that ends in a letter is coded
// with a space added, and to keep texts apart, so is one that ends in a letter and spaces.
bool is_padded(const Table& table, std::u32string_view text) {
  const std::size_t last = text.find_last_not_of(U' ');
  return last != std::u32string_view::npos && table.is_letter(table.look_up(text[last]).symbol);
}

void write_capitals(ChoiceWriter& choices, Capitals& capitals, std::span<const Character> word) {
  const Shape shape = shape_of(word);
  choices.write(Options(capitals.weights(word)), shape);
  capitals.read_word(shape);
  if (shape != mixed) return;
  for (const Character letter : word) choices.write(Options(2), letter.capital ? 1 : 0);
}

void read_capitals(ChoiceReader& choices, Capitals& capitals, std::span<Character> word) {
  const auto shape = static_cast<Shape>(choices.read(Options(capitals.weights(word))));
  capitals.read_word(shape);
  for (Character& letter : word) {
    letter.capital = shape == mixed ? choices.read(Options(2)) == 1 : shape == all_capitals;
  }
  if (shape == initial) word.front().capital = true;
}

bool is_surrogate(char32_t point) {
  return point >= 0xD800 && point <= 0xDFFF;
}

}  // namespace

std::optional<hf::Natural> encode(const Table& table, std::u32string_view text,
                                  std::size_t bit_budget) {
  std::u32string padded(text);
  if (is_padded(table, text)) padded += U' ';
  History history(table);
  Capitals capitals(table);
  Spelling spelling(table);
  ChoiceWriter choices;
  std::vector<Character> word;
  const hf::Natural* code = nullptr;
  for (const char32_t point : padded) {
    const Character character = character_of(table, point);
    choices.write(Options(history.weights()), character.symbol);
    history.read(character.symbol);
    if (table.is_letter(character.symbol)) {
      word.push_back(character);
      continue;
    }
    if (!word.empty()) write_capitals(choices, capitals, word);
    word.clear();
    spelling.write(choices, character.symbol, point);
    capitals.read_other(point);
    code = &choices.take_code();
    if (hf::bit_length(*code) > std::min(bit_budget, max_code_bits)) return std::nullopt;
  }
  return code != nullptr ? std::optional(*code) : std::nullopt;
}

std::optional<std::u32string> decode(const Table& table, const hf::Natural& code) {
  if (sgn(code) <= 0 || hf::bit_length(code) > max_code_bits) return std::nullopt;
  History history(table);
  Capitals capitals(table);
  Spelling spelling(table);
  ChoiceReader choices(code);
  std::vector<Character> word;
  std::u32string text;
  while (text.size() + word.size() <= max_characters) {
    const auto symbol = static_cast<Symbol>(choices.read(Options(history.weights())));
    history.read(symbol);
    if (table.is_letter(symbol)) {
      word.push_back({symbol});
      continue;
    }
    if (!word.empty()) read_capitals(choices, capitals, word);
    for (const Character letter : word) text += table.point(letter);
    word.clear();
    text += spelling.read(choices, symbol);
    if (is_surrogate(text.back())) return std::nullopt;
    capitals.read_other(text.back());
    if (choices.take_code() != code) continue;
    if (text.back() == U' ' && is_padded(table, text)) text.pop_back();
    return text.size() <= max_characters ? std::optional(std::move(text)) : std::nullopt;
  }
  return std::nullopt;
}

std::optional<std::size_t> estimate(const Table& table, std::u32string_view text,
                                    std::size_t bit_budget) {
  const std::size_t budget = one_bit * std::min(bit_budget, max_code_bits);
  const std::size_t rate = std::min(cheap_rate, budget * cheap_sixteenths / 16 / text.size());
  History history(table);
  Spelling spelling(table);
  std::size_t cost = 0;
  std::size_t unread = text.size();
  for (const char32_t point : text) {
    const Symbol symbol = character_of(table, point).symbol;
    cost += static_cast<std::size_t>(std::max(history.read(symbol), 0));
    if (symbol == stranger) cost += one_bit * spelling.estimate_stranger(point);
    if (cost + rate * --unread > budget) return std::nullopt;
  }
  return cost / one_bit;
}

}  // namespace lineup::message::language
