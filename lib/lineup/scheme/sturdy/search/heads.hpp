// The first step of a search: all 65,536 heads, tried on the entries of least share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "lineup/scheme/sturdy/search/sample.hpp"

namespace lineup::scheme::format3 {

struct Head {
  std::uint32_t bits = 0;
  bool reversed = false;
  double evidence = 0;  ///< As Trend::evidence(). Chance gives the best of all heads about 17.
};

/// How hard to look.
struct Effort {
  /// How many entries belong to the head depends on the frame's size, so each of these is tried.
  /// They ascend.
  std::span<const std::size_t> counts;
  /// So many heads go on from each rough score to a proper fit.
  std::size_t shortlist;
};

/// The heads under which the first entries are best in order, best first.
Wiped<Head> likely_heads(const Sample& sample, const Keys& keys, const Effort& effort);

}  // namespace lineup::scheme::format3
