// The rows and cells of CSV and TSV (RFC 4180).
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "lineup/layout/document.hpp"

namespace lineup::layout {

struct Row {
  Span span;  ///< Without its line end.
  std::uint32_t cells = 0;
  std::uint32_t filled = 0;  ///< The cells that are not blank.
};

class RowScanner {
 public:
  RowScanner(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter) {}

  /// The next row, or nothing at the end or at a fault.
  std::optional<Row> next();
  /// Where a quoted cell starts that does not end as it should.
  [[nodiscard]] std::optional<std::size_t> fault() const { return fault_; }

  /// Whether the row has another cell; if so, its text is appended to `value`, unless that is null.
  bool take_cell(std::string* value);

 private:
  bool skip_quoted(std::string* value);

  std::string_view text_;
  char delimiter_;
  std::size_t at_ = 0;
  bool row_ended_ = false;
  std::optional<std::size_t> fault_;
};

/// The first `most` cells of one row; at least one.
Cells cells_of(std::string_view row, char delimiter, std::size_t most = std::string_view::npos);
/// Whether a spreadsheet that opens the cell would run it, as `=1+2` or `@home`, but not `-5`.
bool is_formula(std::string_view cell);
/// The row of these cells, quoted where they need it. A formula gets an apostrophe before it, which
/// keeps it text and is no part of its identity.
std::string row_of(const Cells& cells, char delimiter);

}  // namespace lineup::layout
