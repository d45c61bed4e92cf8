// The grid of cells that the tables of all layouts share, and so one set of rules for headers and
// totals.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lineup/layout/builder.hpp"
#include "lineup/layout/grid/row_cells.hpp"

namespace lineup::layout {

/// A table as its layout's syntax gives it.
struct Grid {
  std::vector<Span> rows{};  ///< All of them, from the top.
  /// The text of a row's cells. The document keeps this function, so it must own what it needs but
  /// for the document's text.
  std::function<Cells(std::size_t row)> cells{};
  /// How many rows the syntax marks as the header; nothing where it has no way to. With 0, a first
  /// row stays only if its cells show a header.
  std::optional<std::size_t> header_rows{};
  /// The names of records' fields, which no row has. Then there is no header.
  std::optional<Cells> columns{};
  /// Rows that the syntax keeps in place, such as a footer or cells that span several rows. Each
  /// ends a group.
  std::function<bool(std::size_t row)> stays{};
  /// What a row says, if not its cells with ", " between them.
  std::function<std::string(std::size_t row)> text{};
  /// May stand in for `cells`, and is kept like it. It saves a large table its allocations.
  RowScan scan{};
};

/// Adds the rows that may move as groups and Tables, and returns whether it found a header.
/// Titles, header rows, totals and the rows that name a section stay in place.
bool add_grid(Builder& builder, const Grid& grid, const ReadOptions& options);

}  // namespace lineup::layout
