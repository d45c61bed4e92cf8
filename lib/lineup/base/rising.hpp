// The longest rising subsequence.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace lineup {

/// The most values that rise throughout once the others are left out. For each value in turn, it
/// calls `on_length` with the most that do and end with that one. O(n log n).
template <typename Iterator, typename OnLength>
std::size_t longest_rise(Iterator first, const Iterator& end, OnLength on_length) {
  std::vector<std::uint32_t> tails;  // The least last value of a rise of each length.
  for (; first != end; ++first) {
    const bool goes_on = tails.empty() || tails.back() < *first;
    const auto tail = goes_on ? tails.insert(tails.end(), 0)
                              : std::lower_bound(tails.begin(), tails.end(), *first);
    *tail = *first;
    on_length(static_cast<std::uint32_t>(tail - tails.begin()) + 1);
  }
  return tails.size();
}

template <typename Iterator>
std::size_t longest_rise(const Iterator& first, const Iterator& end) {
  return longest_rise(first, end, [](std::uint32_t /*length*/) {});
}

}  // namespace lineup
