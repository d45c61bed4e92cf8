#include "lineup/layout/lines/shapes.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"

namespace lineup::layout::outline {

Start start_of(std::string_view line) {
  constexpr std::size_t fewest_capitals = 3;
  if (is_digit(line[0])) return Start::digit;
  if (is_lower(line[0])) return Start::small;
  std::size_t capitals = 0;
  for (std::string_view rest = line; !rest.empty();) {
    const Character next = first_character(rest);
    const bool ascii = next.size < 2;
    const std::string_view category = ascii ? "" : category_of(next.code);
    if (is_lower(rest[0]) || category == "Ll") return capitals > 0 ? Start::capital : Start::small;
    if (is_upper(rest[0]) || category == "Lu") {
      ++capitals;
    } else if (capitals == 0) {
      return category == "So" ? Start::symbol : Start::other;
    }
    rest.remove_prefix(ascii ? 1 : next.size);
  }
  return capitals >= fewest_capitals ? Start::capitals : Start::capital;
}

std::string_view key_of(std::string_view line) {
  constexpr std::size_t longest_key = 30;
  const std::size_t colon = line.substr(0, longest_key).find(':');
  if (colon == std::string_view::npos) return {};
  const bool keyed = colon + 1 == line.size() || starts_with_space(line.substr(colon + 1));
  return keyed ? line.substr(0, colon) : "";
}

unsigned fields_of(std::string_view line) {
  const bool address = contains(line, "@") || contains(line, "://") || line.starts_with("www.");
  const bool digits = !address && has_digit(line);
  return (digits ? 1U : 0U) | (address ? 2U : 0U) | (key_of(line).empty() ? 0U : 4U);
}

bool may_be_heading(std::string_view line) {
  constexpr std::size_t most_words = 4;
  return start_of(line) != Start::small && fields_of(line) == 0 &&
         words_of(line, most_words + 1).size() <= most_words;
}

}  // namespace lineup::layout::outline
