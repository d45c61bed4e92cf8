// Markdown's escapes and entities, and the cells of its rows.
#pragma once

#include <string>
#include <string_view>

#include "lineup/layout/document.hpp"

namespace lineup::layout::markdown {

/// Appends a line of source with its escapes and entities decoded. All other markup is kept.
void append_unescaped(std::string& text, std::string_view source);
/// Appends `plain` so that it is text, and on one line, in an item or a cell.
void append_escaped(std::string& source, std::string_view plain);
/// The unescaped cells of a table's row.
Cells cells_in(std::string_view row);

}  // namespace lineup::layout::markdown
