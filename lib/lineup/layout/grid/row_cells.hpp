// The cells of one row in one buffer, for passes over a large table.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/identity/cell_value.hpp"
#include "lineup/layout/document.hpp"

namespace lineup::layout {

class RowCells {
 public:
  void clear() {
    text_.clear();
    ends_.clear();
  }
  void add(std::string_view cell) {
    (text_ += cell) += cell_separator;
    ends_.push_back(static_cast<std::uint32_t>(text_.size()));
  }
  void assign(const Cells& cells);
  [[nodiscard]] Cells strings() const;

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  /// Empty beyond the last one.
  [[nodiscard]] std::string_view operator[](std::size_t column) const {
    if (column >= size()) return {};
    const std::size_t begin = column == 0 ? 0 : ends_[column - 1];
    return {text_.data() + begin, ends_[column] - begin - cell_separator.size()};
  }
  /// All of them, with cell_separator between them.
  [[nodiscard]] std::string_view joined() const {
    return {text_.data(), text_.empty() ? 0 : text_.size() - cell_separator.size()};
  }

 private:
  std::string text_;
  std::vector<std::uint32_t> ends_;
};

/// Replaces the cells with those of a row.
using RowScan = std::function<void(std::size_t row, RowCells& cells)>;

/// The Table::cells of a table that is some of a grid's rows.
struct GridRows {
  std::shared_ptr<const RowScan> scan;
  std::shared_ptr<const std::vector<std::uint32_t>> rows;  ///< The grid's number for each.

  Cells operator()(std::size_t row) const;
};

/// Replaces `cells` with those of a table's row, with no allocation if the table is a grid's.
void scan_row(const Table& table, std::size_t row, RowCells& cells);

/// Enough rows to judge a table by.
inline constexpr std::size_t sampled_rows = 1000;
/// How many columns are looked at.
inline constexpr std::size_t judged_columns = 256;

/// The numbers of all of `count` rows, or of about sampled_rows. These are chosen by their text,
/// so that the order of the rows does not matter.
std::vector<std::size_t> sample_of(std::size_t count,
                                   const std::function<std::string_view(std::size_t)>& text);

}  // namespace lineup::layout
