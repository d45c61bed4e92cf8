#include "lineup/layout/markdown/escapes.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/container/html/entities.hpp"

namespace lineup::layout::markdown {
namespace {

using container::markup::append_reference;
using container::markup::References;

bool is_word_character(char c) {
  return is_letter(c) || is_digit(c);
}

bool is_punctuation(char c) {
  return is_visible_ascii(c) && !is_word_character(c);
}

// The size of the code span that `source` starts with, or else of its backticks.
std::size_t code_span_size(std::string_view source) {
  constexpr std::size_t reach = 1000;  // So that backticks that close nothing take linear time.
  const std::size_t ticks = std::min(source.find_first_not_of('`'), source.size());
  source = source.substr(0, reach);
  for (auto at = source.find('`', ticks); at != std::string_view::npos;) {
    const std::size_t end = std::min(source.find_first_not_of('`', at), source.size());
    if (end - at == ticks) return end;
    at = source.find('`', end);
  }
  return ticks;
}

bool needs_escape(std::string_view plain, std::size_t at, std::size_t digits) {
  const char c = plain[at];
  const char next = at + 1 < plain.size() ? plain[at + 1] : ' ';
  if (c == '_') return at == 0 || !is_word_character(plain[at - 1]) || !is_word_character(next);
  if (c == '&') return is_word_character(next) || next == '#';
  if (at == 0 && is_any_of(c, "#>+-=")) return true;
  if (at > 0 && at == digits && is_any_of(c, ".)")) return next == ' ' || next == '\t';
  return is_any_of(c, "\\`*[]<|~$");
}

}  // namespace

void append_unescaped(std::string& text, std::string_view source) {
  while (!source.empty()) {
    std::size_t size = std::find_if(source.begin(), source.end(),
                                    [](char c) { return c == '\\' || c == '&' || c == '`'; }) -
                       source.begin();
    if (size == 0 && source[0] == '&') {
      size = append_reference(text, source, References::strict);
      source.remove_prefix(size);
      if (size > 0) continue;
    } else if (size == 0 && source[0] == '`') {
      size = code_span_size(source);
    } else if (size == 0 && source.size() > 1 && is_punctuation(source[1])) {
      source.remove_prefix(1);
    }
    size = std::max<std::size_t>(size, 1);
    text += source.substr(0, size);
    source.remove_prefix(size);
  }
}

void append_escaped(std::string& source, std::string_view plain) {
  plain = trim(plain);
  const std::size_t digits = plain.find_first_not_of("0123456789");
  for (std::size_t at = 0; at < plain.size(); ++at) {
    if (is_line_end(plain[at])) {
      source += plain[at] == '\n' ? "&#10;" : "&#13;";
      continue;
    }
    if (needs_escape(plain, at, digits)) source += '\\';
    source += plain[at];
  }
}

Cells cells_in(std::string_view row) {
  Cells cells;
  row = trim(row);
  if (row.starts_with('|')) row.remove_prefix(1);
  while (!row.empty()) {
    std::size_t end = row.find('|');
    while (end != std::string_view::npos && end > 0 && row[end - 1] == '\\') {
      end = row.find('|', end + 1);
    }
    append_unescaped(cells.emplace_back(), trim(row.substr(0, end)));
    row.remove_prefix(end == std::string_view::npos ? row.size() : end + 1);
  }
  return cells;
}

}  // namespace lineup::layout::markdown
