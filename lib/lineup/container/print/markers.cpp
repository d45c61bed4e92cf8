// Bullets and numbers that a scanner has misread, or that have come apart from their items.
#include <algorithm>
#include <optional>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/print/print.hpp"
#include "lineup/container/shapes.hpp"

namespace lineup::container {
namespace {

using Lines = std::vector<std::string_view>;

// The item after a dash, or after a sign that a dash or a dot is taken for.
std::optional<std::string_view> after_bullet(std::string_view line) {
  constexpr std::u32string_view dashes = U"-–—~=_•·*+«»©¢°“\"";
  const Character first = first_character(line);
  if (dashes.find(first.code) == std::u32string_view::npos) return std::nullopt;
  return trim_front(line.substr(first.size));
}

// The item after a number that is about `expected`, or after what has the look of a number.
std::optional<std::string_view> after_number(std::string_view line, std::size_t& expected) {
  constexpr std::size_t most_lost = 3;
  for (std::size_t number = expected; number <= expected + most_lost; ++number) {
    const std::string digits = std::to_string(number);
    if (!line.starts_with(digits) || line.size() == digits.size()) continue;
    if (number > expected && !is_any_of(line[digits.size()], ".,)")) continue;
    expected = number + 1;
    line.remove_prefix(digits.size());
    return trim_front(is_any_of(line[0], ".,):;") ? line.substr(1) : line);
  }
  const std::size_t digits = std::to_string(expected).size();
  std::string_view rest = line;
  for (std::size_t count = 0; count <= digits && !rest.empty(); ++count) {
    rest.remove_prefix(std::max<std::size_t>(first_character(rest).size, 1));
    if (rest.empty() || !is_any_of(rest[0], ".,)")) continue;
    ++expected;
    return trim_front(rest.substr(1));
  }
  return std::nullopt;
}

// The lines without their markers, if most have one and some of those are not as they should be.
template <typename Strip>
std::string stripped(const Lines& lines, Strip strip) {
  std::string text;
  std::size_t marked = 0;
  std::size_t clean = 0;
  for (const std::string_view line : lines) {
    const std::optional<std::string_view> item = strip(line);
    std::string_view rest = line;
    marked += item ? 1 : 0;
    clean += item && is_marker(take_word(rest)) ? 1 : 0;
    text.append(item.value_or(line)) += '\n';
  }
  const bool misread = clean * 4 >= marked && clean < marked;
  return misread && marked >= shortest_list && marked * 3 >= lines.size() * 2 ? text : "";
}

}  // namespace

std::string without_misread_markers(std::string_view text) {
  Lines lines;
  for (const std::string_view line : lines_of(text)) {
    if (!trim(line).empty()) lines.push_back(trim(line));
  }
  std::size_t expected = 1;
  const std::string counted =
      stripped(lines, [&](std::string_view line) { return after_number(line, expected); });
  return counted.empty() ? stripped(lines, after_bullet) : counted;
}

std::string with_markers_in_place(std::string_view text) {
  const Lines lines = lines_of(text);
  const auto is_lone = [](std::string_view line) { return is_marker(trim(line)); };
  const auto is_marked = [](std::string_view line) { return initial_of(line) == Initial::marker; };
  const auto lone = static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), is_lone));
  const auto all = static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), is_marked));
  if (all < shortest_list || lone * 3 > lines.size() * 2) return std::string(text);
  // A reader of PDF may give all the markers as a column of their own. A few are left behind where
  // a long word did not fit on their line.
  const bool in_a_column = lone * 10 >= all * 9;
  std::string mended;
  for (const std::string_view line : lines) {
    if (!is_lone(line)) {
      mended.append(line) += '\n';
    } else if (!in_a_column) {
      mended.append(trim_back(line)) += ' ';
    }
  }
  return mended;
}

}  // namespace lineup::container
