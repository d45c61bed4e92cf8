// A text as the lines that the two layouts of one item a line, plain and marked, choose from.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/list/layout.hpp"

namespace lineup::list {

/// What sets a line apart from the one before it, weakest first.
enum class Break : std::uint8_t { none, paragraph, rule, fence, signature };

struct Line {
  enum Kind : std::uint8_t { words, heading, rule };
  Span span;  ///< Without the quote signs and the line end.
  Kind kind = words;
  Break before = Break::none;  ///< From the last line of words. Double spacing is no break.
  bool after_blank = false;
};

/// A stretch of lines.
struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;
  [[nodiscard]] std::size_t size() const { return end - begin; }
  bool operator==(const Range&) const = default;
};

/// The lines of a text that are not blank and are quoted at least `depth` deep.
struct Page {
  /// For every line without its quote signs, however many it has.
  static constexpr std::size_t any_depth = std::string_view::npos;

  Page(std::string_view whole_text, std::size_t quote_depth);

  [[nodiscard]] std::string_view operator[](std::size_t line) const {
    return lines[line].span.of(text);
  }
  /// A layout without items, named such as "quoted, double-spaced numbered lines".
  [[nodiscard]] Layout empty_layout(const std::string& style) const;

  std::string_view text;
  std::size_t depth;
  std::vector<Line> lines;
  bool double_spaced = false;
};

/// Lines with bullets or numbers.
Proposal propose_marked_lines(const std::shared_ptr<const Page>& page);
/// Lines that are items from their first character on.
Proposal propose_plain_lines(const std::shared_ptr<const Page>& page, std::optional<bool> header);

}  // namespace lineup::list
