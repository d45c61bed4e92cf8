#include "lineup/layout/markdown/margins.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"

namespace lineup::layout::markdown {
namespace {

constexpr std::size_t tab_stop = 4;

std::size_t column_after(std::size_t column, char c) {
  return c == '\t' ? column + tab_stop - column % tab_stop : column + 1;
}

// An element in a block of HTML does not, and its lines must stay as they are.
bool follows_marker(std::string_view text, std::size_t offset) {
  const std::size_t last = text.substr(0, offset).find_last_not_of(" \t");
  return last != std::string_view::npos && last + 1 < offset && is_any_of(text[last], "-+*.)");
}

std::size_t column_of(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return width_of(before.substr(before.find_last_of("\r\n") + 1));
}

// Appends a further line of an item whose text moves from the column `from` to `to`.
void append_shifted(std::string& piece, std::string_view line, std::size_t from, std::size_t to) {
  std::size_t size = 0;
  std::size_t column = 0;
  for (; size < line.size() && column < from && is_any_of(line[size], " \t>"); ++size) {
    column = column_after(column, line[size]);
  }
  const std::string_view margin = line.substr(0, size);
  const std::string_view rest = line.substr(size);
  const bool lazy = column < from || margin.ends_with('>');
  if (lazy || rest.empty() || (margin.ends_with('\t') && column >= to)) {
    piece += line;
    return;
  }
  const std::string_view signs = margin.substr(0, margin.rfind('>') + 1);
  // After a shift, a tab would have another width.
  const std::size_t inner = margin.ends_with('\t') ? rest.find_first_not_of('\t') : 0;
  const std::size_t tabs = std::min(inner, rest.size());
  const std::size_t indent = column + tabs * tab_stop - from + to;
  piece.append(signs).append(indent - std::min(indent, width_of(signs)), ' ');
  piece += rest.substr(tabs);
}

}  // namespace

std::size_t width_of(std::string_view start) {
  std::size_t column = 0;
  for (const char c : start) column = column_after(column, c);
  return column;
}

std::string_view without_margin(std::string_view line, std::size_t quotes) {
  for (; !line.empty(); line.remove_prefix(1)) {
    if (line[0] == '>' && quotes > 0) {
      --quotes;
    } else if (line[0] != ' ' && line[0] != '\t') {
      break;
    }
  }
  return line;
}

std::string_view after_marker(std::string_view item) {
  while (!item.empty() && is_digit(item[0])) item.remove_prefix(1);
  return item.substr(std::min<std::size_t>(1, item.size()));
}

std::string reindented(std::string_view text, std::string_view piece, Span from, Span to) {
  if (!has_line_end(piece) || !follows_marker(text, from.begin)) return std::string(piece);
  const std::size_t old_column = column_of(text, from.begin);
  const std::size_t new_column = column_of(text, to.begin);
  if (old_column == new_column) return std::string(piece);
  std::string result;
  for (bool first = true; !piece.empty(); first = false) {
    const std::string_view rest = piece;
    const std::string_view line = take_line(piece);
    if (first) {
      result += line;
    } else {
      append_shifted(result, line, old_column, new_column);
    }
    result += rest.substr(line.size(), offset_in(rest, piece) - line.size());
  }
  return result;
}

}  // namespace lineup::layout::markdown
