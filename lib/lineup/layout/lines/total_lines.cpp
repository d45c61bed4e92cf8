#include "lineup/layout/lines/total_lines.hpp"

#include "lineup/base/scan.hpp"
#include "lineup/layout/grid/totals.hpp"

namespace lineup::layout {

bool is_total_line(std::string_view line) {
  // Without an amount, "Sum" or "Total" is a word in a list of words.
  return has_digit(line) && is_total(line);
}

}  // namespace lineup::layout
