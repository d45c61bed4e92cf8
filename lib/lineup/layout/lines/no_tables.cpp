#include "lineup/layout/lines/no_tables.hpp"

#include "lineup/base/scan.hpp"

namespace lineup::layout {
namespace {

struct Looks {
  std::size_t lines = 0;
  std::size_t delimited = 0;
  std::size_t priced = 0;  // "Brot 3,20"
  std::size_t indented = 0;
  std::size_t bare_paragraphs = 0;  // Those that start with no delimiter in their first line.
  bool commented = false;           // As in C.
};

bool has_one_decimal_comma(std::string_view line) {
  const std::size_t comma = line.find(',');
  if (count_of(line, ",") != 1 || comma == 0 || comma + 1 == line.size()) return false;
  const std::size_t before = line.find_last_not_of("0123456789.", comma - 1);
  return is_digit(line[comma - 1]) && is_digit(line[comma + 1]) &&
         before != std::string_view::npos && line[before] == ' ';
}

Looks looks_of(std::string_view text, char delimiter) {
  constexpr std::size_t judged_lines = 1000;
  Looks looks;
  for (bool top = true; !text.empty() && looks.lines < judged_lines;) {
    const std::string_view line = take_line(text);
    const bool blank = trim(line).empty();
    if (!blank && !line.starts_with('#')) {
      const bool delimited = trim(line).find(delimiter) != std::string_view::npos;
      ++looks.lines;
      looks.delimited += delimited ? 1 : 0;
      looks.priced += delimited && has_one_decimal_comma(line) ? 1 : 0;
      looks.indented += starts_with_space(line) ? 1 : 0;
      looks.bare_paragraphs += top && !delimited ? 1 : 0;
      looks.commented = looks.commented || line.starts_with("/*");
    }
    top = blank;
  }
  return looks;
}

}  // namespace

bool only_looks_like_table(std::string_view text, char delimiter) {
  // A table may have a title and a note, and a header whose first cell is empty.
  constexpr std::size_t most_in_table = 3;
  const Looks looks = looks_of(text, delimiter);
  if (looks.commented || (delimiter == ',' && looks.priced == looks.delimited && looks.priced > 0))
    return true;
  const bool indents = looks.indented > most_in_table && looks.indented * 10 >= looks.lines;
  if (delimiter != '\t') return indents && looks.delimited * 4 < looks.lines * 3;
  return indents || looks.bare_paragraphs > most_in_table;
}

}  // namespace lineup::layout
