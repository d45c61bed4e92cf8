// CSV and TSV. A title and the header stay, and rows move whole.
#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "lineup/error.hpp"
#include "lineup/limits.hpp"
#include "lineup/list/layout.hpp"
#include "lineup/list/records.hpp"
#include "lineup/list/rows.hpp"
#include "lineup/list/scan.hpp"

namespace lineup::list {
namespace {

constexpr std::size_t sample_rows = 200;
constexpr std::size_t sample_columns = 64;

// What the first rows look like under one delimiter.
struct Shape {
  char delimiter = ',';
  std::size_t rows = 0;
  std::size_t columns = 1;       // Of most rows.
  std::size_t regular_rows = 0;  // Those with that many.
  bool quoted = false;           // By mail.
  bool compact = false;          // No spaces follow the delimiters, as they would in prose.
};

Shape shape_of(std::string_view text, char delimiter) {
  Shape shape{.delimiter = delimiter};
  std::map<std::size_t, std::size_t> widths;
  std::size_t compact_rows = 0;
  std::size_t quoted_rows = 0;
  RowScanner scanner(text, delimiter);
  for (auto row = scanner.next(); row && shape.rows < sample_rows; row = scanner.next()) {
    if (row->filled == 0) continue;
    ++shape.rows;
    ++widths[row->cells];
    const std::string_view line = row->span.of(text);
    quoted_rows += line.starts_with('>') ? 1 : 0;
    const std::size_t spaced =
        count_of(line, std::string{delimiter, ' '}) + (line.ends_with(delimiter) ? 1 : 0);
    if (row->cells > 1 + spaced || (row->cells > 1 && line.starts_with('"'))) ++compact_rows;
  }
  for (const auto& [columns, count] : widths) {
    if (count < shape.regular_rows) continue;
    shape.columns = columns;
    shape.regular_rows = count;
  }
  shape.compact = compact_rows * 2 > shape.rows;
  shape.quoted = quoted_rows * 4 > shape.rows * 3;
  return shape;
}

Shape best_shape(std::string_view text, const ReadOptions& options) {
  if (options.format == Format::tsv) return shape_of(text, '\t');
  // On a tie the rarer character wins: "a;1,5" has a decimal comma.
  Shape best = shape_of(text, ',');
  for (const char delimiter : {';', '\t'}) {
    const Shape other = shape_of(text, delimiter);
    const bool regular = other.regular_rows * best.rows >= best.regular_rows * other.rows;
    const bool tidier = other.compact != best.compact ? other.compact : regular;
    if (other.columns > 1 && (best.columns == 1 || tidier)) best = other;
  }
  return best;
}

bool is_column_name(std::string_view cell) {
  return is_one_of(
      cell,
      "name names id title item items city cities country date email firstname lastname "
      "surname fullname price qty quantity amount artist author album year description note notes "
      "comment "
      "number value category address phone age guest guests song track product sku status text");
}

bool has_digit_or_at(std::string_view cell) {
  return std::any_of(cell.begin(), cell.end(), [](char c) { return is_digit(c) || c == '@'; });
}

enum class Head { data, unknown, header };

class Table {
 public:
  Table(std::string_view text, const Shape& shape) : text_(text), shape_(shape) {
    RowScanner scanner(text, shape.delimiter);
    while (auto row = scanner.next()) {
      if (rows_.size() > max_items + 1000) throw_too_many_items();
      if (shape.quoted) row->span = span_in(text, unquote(row->span.of(text)).text);
      if (row->filled > 0 && !trim(row->span.of(text)).empty()) rows_.push_back(*row);
    }
    fault_ = scanner.fault();
  }

  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  [[nodiscard]] std::optional<std::size_t> fault() const { return fault_; }
  [[nodiscard]] Cells cells(std::size_t row, std::size_t most = sample_columns) const {
    return cells_of(rows_[row].span.of(text_), shape_.delimiter, most);
  }

  [[nodiscard]] bool has_line_breaks() const {
    return std::any_of(rows_.begin(), rows_.end(),
                       [&](const Row& row) { return has_line_end(row.span.of(text_)); });
  }

  // The first row under any title: the header, if there is one.
  [[nodiscard]] std::size_t top(const std::string& column) const {
    const std::size_t limit = std::min<std::size_t>(size(), 30);
    for (std::size_t row = 0; row < limit && !column.empty() && !is_number(column); ++row) {
      if (is_regular(row) && column_named(cells(row, std::string::npos), column)) return row;
    }
    for (std::size_t row = 0; row < limit; ++row) {
      if (shape_.columns > 1 ? is_regular(row) : (row < 3 && is_column_name(cells(row)[0])))
        return row;
    }
    return 0;
  }

  // The row after the last one above any total or signature.
  [[nodiscard]] std::size_t bottom() const {
    std::size_t end = size();
    const auto is_remark = [&](std::size_t row) {
      return (rows_[row].filled == 1 && rows_[row].cells < shape_.columns) ||
             (shape_.columns > 1 && is_one_of(cells(row, 1)[0], "total totals grandtotal"));
    };
    while (end > 1 && size() - end < 30 && is_remark(end - 1)) --end;
    return end;
  }

  // Compares a row with the columns under it.
  [[nodiscard]] Head head_at(std::size_t top) const {
    const Cells first = cells(top);
    std::vector<std::size_t> numeric(first.size());
    std::vector<bool> recurs(first.size());
    const std::size_t end = std::min(size(), top + sample_rows);
    for (std::size_t row = top + 1; row < end; ++row) {
      const Cells below = cells(row, first.size());
      for (std::size_t column = 0; column < below.size(); ++column) {
        numeric[column] += has_digit_or_at(below[column]) ? 1 : 0;
        if (!first[column].empty() && below[column] == first[column]) recurs[column] = true;
      }
    }
    int score = 0;
    for (std::size_t column = 0; column < first.size(); ++column) {
      const std::string_view cell = trim(first[column]);
      const bool of_numbers = numeric[column] * 2 > end - top;
      if (cell.empty()) continue;
      if (column == 0 && of_numbers && is_number(cell)) return Head::data;
      if (recurs[column] ||
          (of_numbers && (is_number(cell) || is_digit(cell[0]) || contains(cell, "@")))) {
        --score;
      } else if (is_column_name(cell) || (of_numbers && !has_digit_or_at(cell))) {
        score += static_cast<int>(first.size());
      }
    }
    return score > 0 ? Head::header : (score < 0 ? Head::data : Head::unknown);
  }

  // The columns that could name a row: those with words that do not repeat, then the others that do
  // not. One that counts the rows has not been shuffled.
  [[nodiscard]] std::vector<std::size_t> key_columns(std::size_t begin) const {
    std::vector<std::set<std::string>> values(std::min(shape_.columns, sample_columns));
    const std::size_t end = std::min(size(), begin + sample_rows);
    bool counts_rows = true;
    for (std::size_t row = begin; row < end; ++row) {
      const Cells below = cells(row, values.size());
      counts_rows = counts_rows && (below[0] == std::to_string(row - begin) ||
                                    below[0] == std::to_string(row - begin + 1));
      for (std::size_t column = 0; column < below.size(); ++column)
        values[column].insert(below[column]);
    }
    std::vector<std::size_t> keys;
    for (std::size_t column = counts_rows ? 1 : 0; column < values.size(); ++column) {
      if (values[column].size() * 10 > (end - begin) * 8) keys.push_back(column);
    }
    if (keys.size() > 2) {
      std::stable_partition(keys.begin() + 1, keys.end(),
                            [&](auto column) { return !is_number(*values[column].rbegin()); });
    }
    return keys;
  }

  // The rows [begin, end) with the cells of `picked`, or else with all.
  [[nodiscard]] Layout read(std::size_t begin, std::size_t end, bool header,
                            const std::vector<std::size_t>& picked) const {
    const char delimiter = shape_.delimiter;
    Layout layout{.format = delimiter == '\t' ? Format::tsv : Format::csv, .text = text_};
    layout.name =
        std::string(delimiter == '\t' ? "TSV" : (delimiter == ';' ? "CSV (semicolons)" : "CSV")) +
        (header ? " with a header" : " without a header");
    if (header) layout.columns = cells(begin - 1, std::string::npos);
    if (picked.size() == 1) layout.name += ", by " + column_title(layout.columns, picked[0]);
    layout.cells = [delimiter](std::string_view row) { return cells_of(row, delimiter); };
    layout.reserve(end - begin);
    std::string item;
    for (std::size_t row = begin; row < end; ++row) {
      item.clear();
      if (picked.empty()) {
        RowScanner scanner(rows_[row].span.of(text_), delimiter);
        while (scanner.take_cell(&item)) item += ", ";
        item.resize(item.size() - 2);
      } else {
        item = joined(cells(row, std::string::npos), picked);
      }
      layout.add(rows_[row].span, item);
    }
    return layout;
  }

 private:
  [[nodiscard]] bool is_regular(std::size_t row) const {
    return rows_[row].cells == shape_.columns &&
           rows_[row].filled >= std::min<std::size_t>(2, shape_.columns);
  }

  static std::string joined(const Cells& cells, const std::vector<std::size_t>& picked) {
    std::string item;
    for (const std::size_t column : picked) {
      if (column < cells.size()) item.append(item.empty() ? "" : ", ").append(cells[column]);
    }
    return item;
  }

  std::string_view text_;
  Shape shape_;
  std::vector<Row> rows_;  // Those that are not empty.
  std::optional<std::size_t> fault_;
};

}  // namespace

Proposal propose_table(std::string_view text, const ReadOptions& options, bool declared) {
  const Shape shape = best_shape(text, options);
  const bool regular =
      shape.columns > 1 && shape.rows > 1 && shape.regular_rows * 10 >= shape.rows * 7;
  const bool has_quotes = contains(text, "\"");
  if (!declared && !regular && !shape.compact && !has_quotes) return {};
  const auto table = std::make_shared<const Table>(text, shape);
  if (const auto fault = table->fault()) {
    if (!declared) return {};
    throw Error(ErrorCode::bad_input,
                "the quoted cell at " + position_in(text, *fault) + " of the table is not closed",
                "close it with a quote, and write a quote inside a cell as two");
  }
  if (table->size() == 0) return {};

  const std::size_t top = table->top(options.column);
  const std::size_t end = std::max(table->bottom(), top + 1);
  const Head head = table->head_at(top);
  const bool guess = head == Head::header || (head == Head::unknown && shape.columns > 1);
  const Cells names = table->cells(top, std::string::npos);
  const bool named =
      !options.column.empty() && !is_number(options.column) && column_named(names, options.column);
  const bool header = options.header.value_or(guess || named);
  std::vector<std::size_t> picked;
  if (!options.column.empty())
    picked = {find_column(header ? names : Cells(names.size()), options.column)};

  Proposal proposal{.size = end - top};
  proposal.convincing =
      (regular && (shape.compact || head == Head::header)) ||
      (shape.rows > 1 && table->has_line_breaks() && (regular || shape.columns == 1));
  proposal.certain = regular && shape.compact && head == Head::header && !shape.quoted;
  const auto offer = [&](int doubt, std::size_t begin, std::size_t stop, bool headed,
                         const std::vector<std::size_t>& columns) {
    proposal.candidates.push_back(
        {doubt, [=] { return table->read(begin + (headed ? 1 : 0), stop, headed, columns); }});
  };
  offer(0, top, end, header, picked);
  offer(head == Head::header && shape.columns > 1 ? 21 : 6, top, end, !header, picked);
  if (end < table->size()) offer(4, top, table->size(), header, picked);
  if (top > 0 || end < table->size())
    offer(head == Head::header ? 26 : 8, 0, table->size(), false, picked);
  if (top > 0) offer(24, 0, table->size(), true, picked);
  if (table->size() > top + 2)
    offer(shape.columns == 1 ? 14 : 30, top + 1, end, true, picked);  // Under a title.
  if (!header || !picked.empty() || shape.columns == 1) return proposal;

  // The sender may have used --column, or a JSON list whose objects count by sorted keys.
  int doubt = 16;
  for (const std::size_t column : table->key_columns(top + 1))
    offer(doubt += 2, top, end, true, {column});
  std::vector<std::size_t> sorted(names.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  std::stable_sort(sorted.begin(), sorted.end(),
                   [&](auto a, auto b) { return names[a] < names[b]; });
  offer(19, top, end, true, sorted);
  return proposal;
}

}  // namespace lineup::list
