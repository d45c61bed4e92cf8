#include "lineup/layout/grid/row_cells.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "lineup/base/hash.hpp"

namespace lineup::layout {

void RowCells::assign(const Cells& cells) {
  clear();
  for (const std::string& cell : cells) add(cell);
}

Cells RowCells::strings() const {
  Cells cells;
  cells.reserve(size());
  for (std::size_t column = 0; column < size(); ++column) cells.emplace_back((*this)[column]);
  return cells;
}

Cells GridRows::operator()(std::size_t row) const {
  RowCells cells;
  (*scan)((*rows)[row], cells);
  return cells.strings();
}

void scan_row(const Table& table, std::size_t row, RowCells& cells) {
  if (const auto* grid = table.cells.target<GridRows>()) {
    (*grid->scan)((*grid->rows)[row], cells);
  } else {
    cells.assign(table.cells(row));
  }
}

std::vector<std::size_t> sample_of(std::size_t count,
                                   const std::function<std::string_view(std::size_t)>& text) {
  std::vector<std::size_t> rows(std::min(count, sampled_rows));
  std::iota(rows.begin(), rows.end(), 0);
  if (count <= sampled_rows) return rows;
  // A heap of the rows with the least hashes.
  std::vector<std::pair<std::uint64_t, std::size_t>> least(
      sampled_rows, {std::numeric_limits<std::uint64_t>::max(), 0});
  for (std::size_t row = 0; row < count; ++row) {
    const std::uint64_t hash = hash_text(text(row));
    if (hash >= least.front().first) continue;
    std::pop_heap(least.begin(), least.end());
    least.back() = {hash, row};
    std::push_heap(least.begin(), least.end());
  }
  std::transform(least.begin(), least.end(), rows.begin(), [](auto row) { return row.second; });
  std::sort(rows.begin(), rows.end());
  return rows;
}

}  // namespace lineup::layout
