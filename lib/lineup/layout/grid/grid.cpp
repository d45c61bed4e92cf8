#include "lineup/layout/grid/grid.hpp"

#include <memory>

namespace lineup::layout {

bool add_grid(Builder& builder, const Grid& grid, const ReadOptions& options) {
  const std::size_t head =
      grid.columns ? 0 : grid.header_rows.value_or(options.header.value_or(true) ? 1 : 0);
  if (head >= grid.rows.size()) return head > 0;
  Table table{.columns = head > 0 ? grid.cells(0) : grid.columns.value_or(Cells())};
  const auto body = std::make_shared<std::vector<std::size_t>>();
  std::uint32_t group = builder.add_group("row");
  for (std::size_t row = head; row < grid.rows.size(); ++row) {
    if (grid.stays && grid.stays(row)) {
      group = builder.add_group("row");
      continue;
    }
    std::string text = grid.text ? grid.text(row) : "";
    for (const std::string& cell : grid.text ? Cells() : grid.cells(row)) {
      text.append(text.empty() ? "" : ", ").append(cell);
    }
    table.rows.push_back(builder.add(group, grid.rows[row], text));
    body->push_back(row);
  }
  table.cells = [body, cells = grid.cells](std::size_t row) { return cells((*body)[row]); };
  builder.add_table(std::move(table));
  return head > 0;
}

}  // namespace lineup::layout
