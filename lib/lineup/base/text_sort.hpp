// Sorts many short strings by their bytes.
#pragma once

#include <cstdint>
#include <vector>

#include "lineup/base/texts.hpp"

namespace lineup {

struct SortedText {
  std::uint64_t prefix = 0;  ///< Working space of the sort.
  std::uint32_t index = 0;
  bool repeats_previous = false;
};

/// The texts in ascending order, equal ones in any order. No text may hold a zero byte.
std::vector<SortedText> sort_texts(const Texts& texts);

}  // namespace lineup
