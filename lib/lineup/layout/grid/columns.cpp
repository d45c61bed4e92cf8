#include "lineup/layout/grid/columns.hpp"

#include <algorithm>
#include <charconv>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/base/wording.hpp"
#include "lineup/error.hpp"
#include "lineup/identity/identity.hpp"
#include "lineup/layout/grid/row_cells.hpp"

namespace lineup::layout {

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

bool names_first_row(const Document& document, const std::string& name) {
  if (document.tables.empty() || is_number(name)) return false;
  const Table& table = document.tables[0];
  return table.columns.empty() && !table.rows.empty() && column_named(table.cells(0), name);
}

std::vector<TableColumn> find_columns(const Document& document, const std::string& name) {
  std::vector<TableColumn> found;
  for (const Table& table : document.tables) {
    if (const auto column = column_named(table.columns, name)) found.push_back({&table, *column});
  }
  if (!found.empty()) return found;
  const auto smaller = [](const Table& a, const Table& b) { return a.rows.size() < b.rows.size(); };
  const Table& largest = *std::max_element(document.tables.begin(), document.tables.end(), smaller);
  Cells names = largest.columns;
  for (std::size_t row = 0; row < std::min(largest.rows.size(), sampled_rows); ++row) {
    names.resize(std::max(names.size(), largest.cells(row).size()));
  }
  const std::size_t column = find_column(names, name);
  for (const Table& table : document.tables) {
    if (&table == &largest || table.columns.empty() || column < table.columns.size()) {
      found.push_back({&table, column});
    }
  }
  return found;
}

}  // namespace lineup::layout
