#include "lineup/layout/grid/totals.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/layout/words/tables.hpp"

namespace lineup::layout {
namespace {

constexpr std::size_t longest_label = 100;

const words::SpeltWords& totals() {
  static const words::SpeltWords known(words::table_totals);
  return known;
}

const words::SpeltWords& summaries() {
  static const words::SpeltWords known(words::table_summaries);
  return known;
}

bool is_word_character(Character character) {
  if (character.code < 0x80) return is_letter(static_cast<char>(character.code));
  return is_any_of(category_of(character.code)[0], "LM");
}

// From the first letter to the last.
std::string_view letters_of(std::string_view text) {
  while (!text.empty() && !is_letter(text[0]) && !is_word_character(first_character(text))) {
    text.remove_prefix(std::max<std::size_t>(first_character(text).size, 1));
  }
  while (!text.empty() && !is_letter(text.back()) && !is_word_character(last_character(text))) {
    text.remove_suffix(std::max<std::size_t>(last_character(text).size, 1));
  }
  return text;
}

// Chinese and Japanese put no space before the word, which has two characters of three bytes.
bool ends_with_unspaced_total(std::string_view label) {
  constexpr std::size_t size = 6;
  return label.size() > size && first_character(label.substr(label.size() - size)).size == 3 &&
         totals().has(label.substr(label.size() - size));
}

}  // namespace

bool is_total(std::string_view label) {
  if (label.size() > longest_label || !totals().may_start(label)) return false;
  const std::string_view whole = letters_of(label);
  if (whole.size() < 2) return false;
  // What follows a colon, a bracket or a number is the amount and its unit.
  const std::string_view name = whole.substr(0, whole.find_first_of(":(=0123456789"));
  const bool has_amount = has_digit(whole);
  return (has_amount || !contains(whole, ":")) && totals().has(letters_of(name));
}

bool suggests_total(std::string_view label) {
  if (label.size() > longest_label) return false;
  const std::string_view whole = letters_of(label);
  if (whole.size() < 2) return false;
  const std::size_t space = whole.find(' ');
  if (summaries().has(whole) || totals().has(whole.substr(0, space))) return true;
  return (space != std::string_view::npos && totals().has(whole.substr(whole.rfind(' ') + 1))) ||
         ends_with_unspaced_total(whole);
}

}  // namespace lineup::layout
