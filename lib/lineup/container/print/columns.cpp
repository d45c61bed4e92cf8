// Columns side by side, as `pdftotext -layout`, `pr`, `column` and `ls` print them.
#include <utf8proc.h>

#include <algorithm>
#include <array>

#include "lineup/base/scan.hpp"
#include "lineup/base/span.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/print/print.hpp"
#include "lineup/container/shapes.hpp"

namespace lineup::container {
namespace {

constexpr std::size_t most_columns = 6;
// Fewer lines with a gap in them may have it by chance.
constexpr std::size_t fewest_rows = 3;
constexpr std::size_t tab_width = 8;

struct Cell {
  std::size_t x = 0;
  std::string_view text{};
};
using Row = std::vector<Cell>;

// The stretches of a line between its gaps of two spaces or more. A bullet stays with its item.
Row cells_of(std::string_view line) {
  Row row;
  std::size_t x = 0;
  while (true) {
    const std::string_view gap = line.substr(0, line.find_first_not_of(" \t"));
    for (const char c : gap) x += c == '\t' ? tab_width - x % tab_width : 1;
    line.remove_prefix(gap.size());
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    if (word.empty()) return row;
    if (row.empty() || (gap != " " && !is_marker(row.back().text))) {
      row.push_back({x, word});
    } else {
      row.back().text = spanning(row.back().text, word);
    }
    x += width_of(word);
    line.remove_prefix(word.size());
  }
}

std::size_t distance(std::size_t a, std::size_t b) {
  return std::max(a, b) - std::min(a, b);
}

// Where each column starts; nothing unless most of the full rows agree on that.
std::vector<std::size_t> starts_of(const std::vector<Row>& rows) {
  std::array<std::size_t, most_columns + 1> counts{};
  for (const Row& row : rows) {
    if (row.size() >= 2 && row.size() <= most_columns) ++counts.at(row.size());
  }
  std::size_t columns = most_columns;
  while (columns > 0 && counts.at(columns) < fewest_rows) --columns;
  std::vector<std::size_t> starts;
  for (std::size_t column = 0; column < columns; ++column) {
    std::vector<std::size_t> xs;
    for (const Row& row : rows) {
      if (row.size() == columns) xs.push_back(row[column].x);
    }
    std::sort(xs.begin(), xs.end());
    const std::size_t middle = xs[xs.size() / 2];
    // A program that counts a wide character as one sets the columns askew.
    const std::size_t slack = starts.empty() ? xs.back() : (middle - starts.back()) / 4;
    const auto is_near = [&](std::size_t x) { return distance(x, middle) <= slack; };
    if (!starts.empty() && middle <= starts.back()) return {};
    if (static_cast<std::size_t>(std::count_if(xs.begin(), xs.end(), is_near)) * 3 <
        xs.size() * 2) {
      return {};
    }
    starts.push_back(middle);
  }
  return starts;
}

// An item that fills its column has only one space after it. Gives where the next one starts.
std::size_t overrun(const Cell& cell, std::size_t next_start) {
  std::size_t x = cell.x;
  for (std::string_view rest = cell.text; !rest.empty() && x < next_start;) {
    const std::size_t size = std::max<std::size_t>(first_character(rest).size, 1);
    x += width_of(rest.substr(0, size));
    if (x == next_start && rest[0] == ' ') return offset_in(cell.text, rest) + 1;
    rest.remove_prefix(size);
  }
  return cell.text.size();
}

// What a row has in each column.
std::vector<std::string_view> spread(const Row& row, const std::vector<std::size_t>& starts) {
  std::vector<std::string_view> texts(starts.size());
  std::size_t column = 0;
  for (std::size_t at = 0; at < row.size(); ++at) {
    Cell cell = row[at];
    while (column + 1 < starts.size() &&
           distance(cell.x, starts[column + 1]) < distance(cell.x, starts[column])) {
      ++column;
    }
    if (row.size() == starts.size()) column = at;
    while (row.size() < starts.size() && column + 1 < starts.size() && texts[column].empty()) {
      const std::size_t end = overrun(cell, starts[column + 1]);
      if (end == cell.text.size()) break;
      texts[column++] = cell.text.substr(0, end - 1);
      cell = {starts[column], cell.text.substr(end)};
    }
    texts[column] = texts[column].empty() ? cell.text : spanning(texts[column], cell.text);
  }
  return texts;
}

// From the first row with a gap to the last, and on to the end of its paragraph. Columns start
// level, so a lone cell above them is a title.
Range block_of(const std::vector<Row>& rows, const std::vector<std::size_t>& starts) {
  const auto is_items = [&](const Row& row) {
    return !row.empty() &&
           (initial_of(row[0].text) == Initial::marker || !spread(row, starts)[1].empty());
  };
  const auto has_gap = [](const Row& row) { return row.size() > 1; };
  Range block{0, rows.size()};
  while (!has_gap(rows[block.begin])) ++block.begin;
  while (!has_gap(rows[block.end - 1])) --block.end;
  while (block.begin > 0 && is_items(rows[block.begin - 1])) --block.begin;
  while (block.end < rows.size() && !rows[block.end].empty()) ++block.end;
  return block;
}

}  // namespace

std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Character next = first_character(text);
    width += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(next.code)));
    text.remove_prefix(std::max<std::size_t>(next.size, 1));
  }
  return width;
}

std::string in_one_column(std::string_view page, Direction direction) {
  const std::vector<std::string_view> lines = lines_of(page);
  std::vector<Row> rows;
  rows.reserve(lines.size());
  for (const std::string_view line : lines) rows.push_back(cells_of(line));
  const std::vector<std::size_t> starts = starts_of(rows);
  if (starts.empty() || count_of(page, "|") >= lines.size()) return std::string(page);

  const Range block = block_of(rows, starts);
  std::vector<std::string> columns(starts.size());
  for (std::size_t at = block.begin; at < block.end; ++at) {
    const std::vector<std::string_view> texts = spread(rows[at], starts);
    for (std::size_t column = 0; column < texts.size(); ++column) {
      if (texts[column].empty()) continue;
      columns[direction == Direction::down ? column : 0].append(texts[column]) += '\n';
    }
  }
  std::string text;
  for (std::size_t at = 0; at < block.begin; ++at) text.append(lines[at]) += '\n';
  if (block.begin > 0 && !rows[block.begin - 1].empty()) text += '\n';
  for (const std::string& column : columns) text += column;
  for (std::size_t at = block.end; at < lines.size(); ++at) text.append(lines[at]) += '\n';
  return text;
}

}  // namespace lineup::container
