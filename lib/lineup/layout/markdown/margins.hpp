// The margins of Markdown's lines: indents, the signs of block quotes, and the markers of items.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "lineup/base/span.hpp"

namespace lineup::layout::markdown {

/// The column after `start`, the start of a line, with a tab stop every four.
std::size_t width_of(std::string_view start);
/// `line` from its first character that is neither an indent nor one of up to `quotes` signs.
std::string_view without_margin(std::string_view line, std::size_t quotes);
/// `item`, which starts with a bullet or a number, without that.
std::string_view after_marker(std::string_view item);
/// `piece`, the item at `from` in `text`, indented for the place `to`: "10. " is wider than "9. ".
std::string reindented(std::string_view text, std::string_view piece, Span from, Span to);

}  // namespace lineup::layout::markdown
