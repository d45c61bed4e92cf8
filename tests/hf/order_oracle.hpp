// Slow, plain versions of ranking and unranking, and seeded inputs for comparing with them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <random>
#include <vector>

#include "hf/natural.hpp"

namespace oracle {

using hf::Natural;
using Items = std::vector<std::uint32_t>;

inline Items sorted_items(const Items& counts) {
  Items items;
  for (std::uint32_t value = 0; value < counts.size(); ++value) {
    items.insert(items.end(), counts[value], value);
  }
  return items;
}

inline Items shuffled_items(const Items& counts, unsigned seed) {
  Items items = sorted_items(counts);
  std::mt19937 random(seed);
  std::shuffle(items.begin(), items.end(), random);
  return items;
}

inline Natural count(const Items& counts) {
  Natural result = Natural::factorial(std::accumulate(counts.begin(), counts.end(), 0UL));
  for (const std::uint32_t repeats : counts) {
    if (repeats > 1) result /= Natural::factorial(repeats);
  }
  return result;
}

/// Adds up, position by position, the arrangements that have a smaller item there. Quadratic.
inline Natural rank(const Items& counts, const Items& items) {
  Items left = sorted_items(counts);
  Natural arrangements = count(counts);
  Natural result = 0;
  for (const std::uint32_t item : items) {
    const auto [first, last] = std::equal_range(left.begin(), left.end(), item);
    result += arrangements * (first - left.begin()) / left.size();
    arrangements = arrangements * (last - first) / left.size();
    left.erase(first);
  }
  return result;
}

/// Arrangements at or next to a boundary between digits, where a rounded method goes wrong: the
/// items from some position on are ascending or descending, for a stretch or to the end.
inline std::vector<Items> boundary_cases(const Items& counts, unsigned seed) {
  const Items shuffled = shuffled_items(counts, seed);
  const std::size_t size = shuffled.size();
  std::vector<Items> cases{shuffled};
  for (const std::size_t start : {0UL, 1UL, size / 3, size / 2, size - size / 8}) {
    if (start >= size) continue;
    for (const bool descending : {false, true}) {
      Items items = shuffled;
      std::sort(items.begin() + start, items.end());
      if (descending) std::reverse(items.begin() + start, items.end());
      cases.push_back(items);
      std::mt19937 random(seed);
      std::shuffle(items.end() - (size - start) / 3, items.end(), random);
      cases.push_back(items);
    }
  }
  return cases;
}

inline Natural random_below(const Natural& bound, unsigned seed) {
  gmp_randclass random(gmp_randinit_default);
  random.seed(seed);
  return random.get_z_range(bound);
}

}  // namespace oracle
