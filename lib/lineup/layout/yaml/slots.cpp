#include "lineup/layout/yaml/slots.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"

namespace lineup::layout::yaml {
namespace {

constexpr auto npos = std::string_view::npos;

std::size_t line_end_at(std::string_view text, std::size_t at) {
  while (at < text.size() && !is_line_end(text[at])) ++at;
  return at;
}

// Removes the last line and its line end from `text`, and returns the line.
std::string_view take_last_line(std::string_view& text) {
  if (text.ends_with('\n')) text.remove_suffix(1);
  if (text.ends_with('\r')) text.remove_suffix(1);
  const std::string_view line = text.substr(text.find_last_of("\r\n") + 1);
  text.remove_suffix(line.size());
  return line;
}

// The indent of a line, or npos if it is blank.
std::size_t depth_of(std::string_view line) {
  return line.find_first_not_of(" \t");
}

}  // namespace

std::size_t next_token(std::string_view text, std::size_t at) {
  for (; at < text.size(); ++at) {
    if (text[at] == '#') at = line_end_at(text, at);
    if (at == text.size() || !is_any_of(text[at], " \t\r\n")) break;
  }
  return at;
}

std::optional<std::uint32_t> indent_at(std::string_view text, std::size_t at) {
  std::size_t begin = at;
  while (begin > 0 && text[begin - 1] == ' ') --begin;
  if (begin > 0 && !is_line_end(text[begin - 1])) return std::nullopt;
  return static_cast<std::uint32_t>(at - begin);
}

void start_block_entry(std::string_view text, nodes::Node& entry, std::size_t at,
                       std::uint32_t indent, std::size_t floor) {
  entry.slot.begin = entry.comment = static_cast<std::uint32_t>(at - indent);
  if (floor >= entry.slot.begin) return;
  std::string_view above = text.substr(floor, entry.slot.begin - floor);
  if (floor > 0) take_line(above);
  // A comment with a deeper indent could become part of a block scalar above it.
  for (bool attached = true; !above.empty();) {
    const std::string_view line = take_last_line(above);
    const std::size_t depth = depth_of(line);
    if (depth != npos && line[depth] != '#') break;
    attached = attached && depth <= indent;
    if (attached) {
      entry.comment = static_cast<std::uint32_t>(offset_in(text, line));
    } else {
      entry.gap = std::max(entry.gap, depth == npos ? nodes::Gap::blank : nodes::Gap::wall);
    }
  }
}

std::size_t end_of_block_entry(std::string_view text, std::size_t at, std::uint32_t indent) {
  std::size_t end = line_end_at(text, at);
  std::string_view below = text.substr(end);
  for (take_line(below); !below.empty();) {
    const std::string_view line = take_line(below);
    const std::size_t depth = depth_of(line);
    if (depth == npos) continue;
    if (depth <= indent || line[depth] != '#') break;
    end = offset_in(text, line) + line.size();
  }
  return end;
}

BlockScalar block_scalar_at(std::string_view text, Span span) {
  // An anchor and a tag may come before the indicator.
  std::size_t at = span.begin;
  while (at < span.end && !is_any_of(text[at], "|>")) {
    at = next_token(text, std::min(text.find_first_of(" \t\r\n", at + 1), text.size()));
  }
  std::string_view lines = span_between(std::min<std::size_t>(at, span.end), span.end).of(text);
  std::string_view header = take_line(lines);
  header = header.substr(0, header.find_first_of(" \t#"));
  BlockScalar scalar{.end = offset_in(text, header) + header.size(),
                     .keeps = contains(header, "+"),
                     .strips = contains(header, "-")};
  // The span ends with the spaces that begin the line after it.
  if (span.end < text.size()) lines = lines.substr(0, lines.find_last_of("\r\n") + 1);
  const bool stated = has_digit(header);
  while (!lines.empty()) {
    const std::string_view line = take_line(lines);
    const std::size_t depth = line.find_first_not_of(' ');
    if (scalar.indent == 0 && depth != npos && !stated) scalar.indent = depth;
    if (scalar.keeps || depth != npos || line.size() > scalar.indent) {
      scalar.end = offset_in(text, line) + line.size();
    }
  }
  return scalar;
}

std::optional<std::size_t> widest_blank_line(std::string_view gap) {
  std::optional<std::size_t> widest;
  for (take_line(gap); has_line_end(gap);) {
    const std::string_view line = take_line(gap);
    if (depth_of(line) != npos) continue;
    widest = std::max(widest.value_or(0), contains(line, "\t") ? npos : line.size());
  }
  return widest;
}

}  // namespace lineup::layout::yaml
