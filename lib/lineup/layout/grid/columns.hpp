// The columns of a table, or of a JSON list of objects.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/layout/document.hpp"

namespace lineup::layout {

/// The column that has this name, spelt exactly or else with the same identity.
std::optional<std::size_t> column_named(const Cells& names, const std::string& name);
/// The column that has this name or this number, from 1. Throws Error (usage), listing the names.
std::size_t find_column(const Cells& names, const std::string& name);
/// `column "city"`, or `column 2` where it has no name.
std::string column_title(const Cells& names, std::size_t column);

/// Whether a cell is a decimal number, with or without a sign and separators.
bool is_number(std::string_view cell);

/// Whether `name` is no number, and is in the first row of a table that was read with no header.
bool names_first_row(const Document& document, const std::string& name);

struct TableColumn {
  const Table* table;
  std::size_t column;
};
/// That column in each table that has it. There must be a table. Throws as find_column() does.
std::vector<TableColumn> find_columns(const Document& document, const std::string& name);

}  // namespace lineup::layout
