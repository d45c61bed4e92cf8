// JSON values as the rows of a grid.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/layout/grid/row_cells.hpp"
#include "lineup/layout/json/outline.hpp"

namespace lineup::layout::json {

class Records {
 public:
  /// The columns of keyed records start with their key. With `of_features`, the properties of
  /// GeoJSON are columns too.
  Records(bool keyed, bool of_features) : keyed_(keyed), of_features_(of_features) {}

  /// Adds an object's fields, an array's members or a scalar. A container in a cell stays JSON.
  void add(std::string_view value, std::string_view key = {});
  /// After the last add(): the fields' names in sorted order, at most judged_columns of them.
  /// Nothing if the rows are arrays.
  std::optional<Cells> columns();
  void scan(std::size_t row, RowCells& cells) const;

 private:
  std::string_view add_members(std::string_view value, bool but_properties);

  bool keyed_;
  bool of_features_;
  Texts cells_;
  std::vector<std::uint32_t> fields_;  // Of each cell, in the order in which they were first seen.
  std::vector<std::size_t> ends_{0};   // Of each row's cells.
  std::map<std::string, std::uint32_t> numbers_;
  std::vector<std::uint32_t> columns_;  // Of each field.
  std::size_t width_ = 0;
};

/// An object of columns, each an object from row numbers to cells, as pandas writes a table: the
/// rows as JSON objects, in the order of the first column. None for any other root.
Texts rows_of_columns(std::string_view text, const Node& root);

}  // namespace lineup::layout::json
