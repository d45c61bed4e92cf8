// Texts that have a comma or a tab on most lines, and are no table even so.
#pragma once

#include <string_view>

namespace lineup::layout {

/// Whether tabs indent the text or stand among its prose, or its commas are decimal ones. Only its
/// first 1,000 lines are looked at.
bool only_looks_like_table(std::string_view text, char delimiter);

}  // namespace lineup::layout
