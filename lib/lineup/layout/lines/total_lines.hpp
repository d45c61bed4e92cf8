// A line that sums up those above it.
#pragma once

#include <string_view>

namespace lineup::layout {

/// Whether a trimmed line is a word for a total, and an amount: "Total: 12.50 €".
bool is_total_line(std::string_view line);

}  // namespace lineup::layout
