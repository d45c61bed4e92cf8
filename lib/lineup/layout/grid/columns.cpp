#include "lineup/layout/grid/columns.hpp"

#include <algorithm>
#include <charconv>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/base/wording.hpp"
#include "lineup/error.hpp"
#include "lineup/identity/identity.hpp"

namespace lineup::layout {
namespace {

// Compares runs of digits by their value, so that "A9" is before "A10".
int compare_naturally(std::string_view a, std::string_view b) {
  const auto take = [](std::string_view& text) {
    const std::string_view part =
        text.substr(0, is_digit(text[0]) ? text.find_first_not_of("0123456789") : 1);
    text.remove_prefix(part.size());
    return part;
  };
  while (!a.empty() && !b.empty()) {
    const std::string_view left = take(a);
    const std::string_view right = take(b);
    if (is_digit(left[0]) && is_digit(right[0]) && left.size() != right.size()) {
      return left.size() < right.size() ? -1 : 1;
    }
    if (left != right) return left < right ? -1 : 1;
  }
  return a.empty() == b.empty() ? 0 : (a.empty() ? -1 : 1);
}

// "2024-03-01", "1/4" and "2-1" all become dates in the spreadsheet's own style.
bool looks_like_date(std::string_view cell) {
  const std::string_view word = take_word(cell);
  const std::size_t marks = count_of(word, "-") + count_of(word, "/");
  return !word.empty() && word.size() <= 10 && is_digit(word.front()) && is_digit(word.back()) &&
         word.find_first_not_of("0123456789-/") == std::string_view::npos &&
         (marks == 2 || (marks == 1 && word.size() <= 7));
}

// Dates, "007", "1.50", "+44" and numbers of over 11 digits do not come back from a spreadsheet as
// they were.
bool is_fragile(std::string_view cell) {
  if (!is_number(cell)) return looks_like_date(cell);
  const std::size_t point = cell.find_last_of(".,");
  return (cell.size() > 1 && cell[0] == '0' && is_digit(cell[1])) || cell[0] == '+' ||
         std::count_if(cell.begin(), cell.end(), is_digit) > 11 ||
         (point != std::string_view::npos && cell.back() == '0' && cell.size() - point != 4);
}

struct Column {
  std::string last;
  std::size_t rises = 0;
  std::size_t falls = 0;
  std::string fragile;

  void add(const std::string& cell) {
    if (cell.empty()) return;
    const int step = last.empty() ? 0 : compare_naturally(last, cell);
    rises += step < 0 ? 1 : 0;
    falls += step > 0 ? 1 : 0;
    last = cell;
    if (fragile.empty() && is_fragile(cell)) fragile = cell;
  }
  [[nodiscard]] bool in_sequence() const {
    return std::max(rises, falls) >= 4 + 10 * std::min(rises, falls);
  }
};

}  // namespace

std::optional<std::size_t> column_named(const Cells& names, const std::string& name) {
  auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end() && valid_utf8_size(name) == name.size()) {
    const std::string key = identity(name);
    found = std::find_if(names.begin(), names.end(), [&](const std::string& cell) {
      return !key.empty() && identity(cell) == key;
    });
  }
  if (found == names.end()) return std::nullopt;
  return found - names.begin();
}

std::size_t find_column(const Cells& names, const std::string& name) {
  if (const auto column = column_named(names, name)) return *column;
  std::size_t number = 0;
  const char* end = name.data() + name.size();
  if (std::from_chars(name.data(), end, number).ptr == end && number >= 1 && number <= names.size())
    return number - 1;
  std::string known;
  for (std::size_t column = 0; column < std::min<std::size_t>(names.size(), 20); ++column) {
    if (!names[column].empty()) known += in_quotes(names[column]) + ", ";
  }
  throw Error(Cause::unknown_column, "the list has no column " + in_quotes(name),
              "give " + (known.empty() ? "" : "one of " + known + "or ") + "a number from 1 to " +
                  std::to_string(names.size()));
}

std::string column_title(const Cells& names, std::size_t column) {
  const bool named = column < names.size() && !names[column].empty();
  return "column " + (named ? in_quotes(names[column]) : std::to_string(column + 1));
}

bool is_number(std::string_view cell) {
  if (cell.starts_with('-') || cell.starts_with('+')) cell.remove_prefix(1);
  return !cell.empty() && is_digit(cell.back()) &&
         cell.find_first_not_of("0123456789.,") == std::string_view::npos;
}

std::vector<Notice> column_notices(const Table& table, bool whole_rows) {
  constexpr std::size_t sample_rows = 2000;
  constexpr std::size_t sample_columns = 100;
  std::vector<Column> columns;
  for (std::size_t row = 0; row < std::min(table.rows.size(), sample_rows); ++row) {
    const Cells cells = table.cells(row);
    const std::size_t width = std::min(cells.size(), sample_columns);
    columns.resize(std::max(columns.size(), width));
    for (std::size_t column = 0; column < width; ++column) columns[column].add(cells[column]);
  }
  std::vector<Notice> notices;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (!columns[column].in_sequence()) continue;
    notices.push_back({.words = column_title(table.columns, column) +
                                " is in sequence, so the shuffling will show"});
  }
  const auto fragile = std::find_if(columns.begin(), columns.end(),
                                    [](const Column& column) { return !column.fragile.empty(); });
  if (whole_rows && fragile != columns.end()) {
    notices.push_back({Cause::fragile_cell,
                       "a spreadsheet may rewrite " + in_quotes(fragile->fragile) + " in " +
                           column_title(table.columns, fragile - columns.begin()) +
                           " and so lose the message",
                       "knowing the rows by another column avoids that"});
  }
  return notices;
}

}  // namespace lineup::layout
