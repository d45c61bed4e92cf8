#include "lineup/layout/lines/total_lines.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/layout/grid/totals.hpp"

namespace lineup::layout {

bool is_total_line(std::string_view line) {
  // Without an amount, "Sum" or "Total" is a word in a list of words.
  return std::any_of(line.begin(), line.end(), [](char c) { return is_digit(c); }) &&
         is_total(line);
}

}  // namespace lineup::layout
