#include "lineup/layout/csv/rows.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/identity/cell_value.hpp"

namespace lineup::layout {

bool RowScanner::skip_quoted(std::string* value) {
  const std::size_t begin = at_++;
  while (true) {
    const std::size_t quote = text_.find('"', at_);
    if (quote == std::string_view::npos) return false;
    const bool doubled = text_.substr(quote).starts_with("\"\"");
    if (value != nullptr) value->append(text_.substr(at_, quote - at_ + (doubled ? 1 : 0)));
    at_ = quote + (doubled ? 2 : 1);
    if (!doubled) break;
  }
  // Spreadsheets take `"Big" Jim` as one cell. Over several lines, it means a stray quote.
  const std::size_t next = std::min(text_.find_first_not_of(' ', at_), text_.size());
  return next == text_.size() || text_[next] == delimiter_ || is_line_end(text_[next]) ||
         !has_line_end(text_.substr(begin, at_ - begin));
}

bool RowScanner::take_cell(std::string* value) {
  if (row_ended_) return false;
  const std::size_t first = text_.find_first_not_of(' ', at_);
  if (first != std::string_view::npos && text_[first] == '"') {
    at_ = first;
    if (!skip_quoted(value)) {
      fault_ = first;
      row_ended_ = true;
      return false;
    }
  }
  const std::size_t begin = at_;
  while (at_ < text_.size() && text_[at_] != delimiter_ && !is_line_end(text_[at_])) ++at_;
  if (value != nullptr) value->append(text_.substr(begin, at_ - begin));
  row_ended_ = at_ == text_.size() || text_[at_] != delimiter_;
  if (!row_ended_) ++at_;
  return true;
}

std::optional<Row> RowScanner::next() {
  if (at_ == text_.size() || fault_) return std::nullopt;
  row_ended_ = false;
  Row row{.span = {static_cast<std::uint32_t>(at_), 0}};
  for (std::size_t begin = at_; take_cell(nullptr); begin = at_) {
    const std::string_view cell = trim(text_.substr(begin, at_ - begin - (row_ended_ ? 0 : 1)));
    ++row.cells;
    row.filled += cell.empty() || cell == "\"\"" ? 0 : 1;
  }
  if (fault_) return std::nullopt;
  row.span.end = static_cast<std::uint32_t>(at_);
  at_ = std::min(at_ + (text_.substr(at_).starts_with("\r\n") ? 2 : 1), text_.size());
  return row;
}

Cells cells_of(std::string_view row, char delimiter, std::size_t most) {
  RowScanner scanner(row, delimiter);
  Cells cells;
  for (std::string cell; cells.size() < most && scanner.take_cell(&cell); cell.clear())
    cells.push_back(cell);
  if (cells.empty()) cells.emplace_back();  // Its first cell has a quote that is not closed.
  return cells;
}

bool is_formula(std::string_view cell) {
  cell = trim(cell);
  if (cell.size() < 2 || !is_any_of(cell[0], "=+-@")) return false;
  return !written_number(cell) || cell.find_first_of(" ()") != std::string_view::npos;
}

std::string row_of(const Cells& cells, char delimiter) {
  // A semicolon or a tab is quoted too, lest a reader take it for the delimiter.
  const std::string_view special = delimiter == '\t' ? "\t\"\r\n" : ",;\t\"\r\n";
  std::string row;
  for (const std::string& cell : cells) {
    const bool first = &cell == cells.data();
    if (!first) row += delimiter;
    // Bare, these would start a comment, or a line that mail has quoted.
    const bool marked = first && (cell.starts_with('#') || cell.starts_with('>'));
    const bool quoted = marked || cell.find_first_of(special) != std::string::npos ||
                        trim(cell).size() != cell.size();
    if (quoted) row += '"';
    if (is_formula(cell)) row += '\'';
    for (const char c : cell) row.append(c == '"' ? 2 : 1, c);
    if (quoted) row += '"';
  }
  return row;
}

}  // namespace lineup::layout
