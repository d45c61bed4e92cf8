#include "lineup/layout/nodes/records.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/layout/grid/grid.hpp"

namespace lineup::layout::nodes {
namespace {

// Beyond these, the fields' names are data rather than columns.
constexpr std::size_t most_columns = 200;
constexpr std::size_t longest_column = 200;

// Calls visit(column, value) for each field of a record. A field inside another is named by both,
// as in "address.city", and those of a tuple by their places.
template <typename Visit>
void visit_fields(const Nodes& nodes, Index record, Visit visit) {
  std::string path;
  std::vector<std::pair<Index, std::size_t>> open;  // Each node's end, and the path's size before.
  std::size_t place = 0;
  for (Index node = record + 1; node < nodes[record].end; ++node) {
    for (; !open.empty() && open.back().first <= node; open.pop_back()) {
      path.resize(open.back().second);
    }
    const bool outermost = open.empty();
    open.emplace_back(nodes[node].end, path.size());
    if (nodes[node].name != 0) {
      path.append(outermost ? "" : ".").append(nodes.name(node).substr(0, longest_column + 1));
    } else if (outermost) {
      path = std::to_string(++place);
    }
    const std::string_view value = trim(nodes.value(node));
    if (!value.empty() || nodes[node].end == node + 1) visit(path, value);
  }
  if (const std::string_view own = trim(nodes.value(record)); !own.empty()) {
    visit(std::string(nodes.name(record)), own);
  }
}

// The columns in the order of the fields, however the records are ordered. None if they are no
// table.
Cells columns_of(const Nodes& nodes, const std::vector<Index>& rows) {
  std::map<std::string, std::size_t> last_place;
  bool tabular = true;
  std::vector<const std::size_t*> seen;
  for (const Index row : rows) {
    seen.clear();
    if (row == 0) continue;
    visit_fields(nodes, row, [&](const std::string& column, std::string_view /*value*/) {
      tabular = tabular && last_place.size() <= most_columns && column.size() <= longest_column;
      if (!tabular) return;
      std::size_t& place = last_place[column];
      if (std::find(seen.begin(), seen.end(), &place) != seen.end()) return;
      place = std::max(place, seen.size());
      seen.push_back(&place);
    });
  }
  Cells columns;
  if (!tabular || last_place.size() < 2 || last_place.size() > most_columns) return columns;
  for (const auto& [column, place] : last_place) columns.push_back(column);
  std::stable_sort(columns.begin(), columns.end(), [&](const auto& a, const auto& b) {
    return last_place.at(a) < last_place.at(b);
  });
  return columns;
}

// Runs are of one table if they are of one kind, and their records start with the same field.
using TableKey = std::pair<std::uint64_t, std::string_view>;

std::optional<TableKey> table_key(const Nodes& nodes, const List& run) {
  std::optional<std::string_view> field;
  for (const Index node : nodes.between(run.first, run.end)) {
    if (nodes.children(node).empty() || nodes[node].says_name || nodes[node + 1].says_name) {
      return std::nullopt;
    }
    field = std::min(field.value_or(nodes.name(node + 1)), nodes.name(node + 1));
  }
  return TableKey(run.kind, field.value_or(""));
}

// The places in `runs`, which is sorted, of the table with the most rows.
std::vector<std::size_t> main_table(const Nodes& nodes, const std::vector<List>& runs) {
  struct Candidate {
    std::size_t rows = 0;
    std::vector<std::size_t> runs{};
  };
  std::map<TableKey, Candidate> tables;
  const Candidate* best = nullptr;
  Index covered = 0;
  for (std::size_t at = 0; at < runs.size(); ++at) {
    const List& run = runs[at];
    if (run.first < covered) continue;
    covered = run.end;
    if (at + 1 < runs.size() && runs[at + 1].first < run.end) continue;
    const std::optional<TableKey> key = table_key(nodes, run);
    if (!key) continue;
    Candidate& table = tables[*key];
    table.rows += nodes.between(run.first, run.end).size();
    table.runs.push_back(at);
    if (best == nullptr || table.rows > best->rows) best = &table;
  }
  return best != nullptr ? best->runs : std::vector<std::size_t>();
}

}  // namespace

void add_records(Builder& builder, const std::shared_ptr<const Nodes>& shared,
                 std::vector<List>& runs, const ReadOptions& options) {
  const Nodes& nodes = *shared;
  std::sort(runs.begin(), runs.end(),
            [](const List& a, const List& b) { return a.first < b.first; });
  const std::vector<std::size_t> chosen = main_table(nodes, runs);
  // Node 0 stands for an empty row that stays between two runs.
  const auto rows = std::make_shared<std::vector<Index>>();
  Grid grid;
  for (const std::size_t run : chosen) {
    if (!rows->empty()) {
      rows->push_back(0);
      grid.rows.push_back({grid.rows.back().end, grid.rows.back().end});
    }
    for (const Index node : nodes.between(runs[run].first, runs[run].end)) {
      rows->push_back(node);
      grid.rows.push_back(nodes[node].slot);
    }
  }
  const Cells columns = columns_of(nodes, *rows);
  if (columns.empty()) return;

  std::map<std::string, std::size_t> places;
  for (const std::string& column : columns) places.emplace(column, places.size());
  grid.columns = columns;
  grid.stays = [rows](std::size_t row) { return (*rows)[row] == 0; };
  grid.cells = [shared, rows, places = std::move(places)](std::size_t row) {
    Cells cells(places.size());
    if ((*rows)[row] == 0) return cells;
    visit_fields(*shared, (*rows)[row], [&](const std::string& column, std::string_view value) {
      std::string& cell = cells[places.at(column)];
      cell.append(cell.empty() || value.empty() ? "" : ", ").append(value);
    });
    return cells;
  };
  add_grid(builder, grid, options);
  for (const std::size_t run : chosen) runs[run].end = 0;
  std::erase_if(runs, [](const List& run) { return run.end == 0; });
}

}  // namespace lineup::layout::nodes
