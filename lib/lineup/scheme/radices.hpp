// Mixed radix, by a product tree.
#pragma once

#include <vector>

#include "hf/naturals.hpp"

namespace lineup::scheme {

/// Digit i is below radices[i], and the first is the most significant. Construction and both
/// directions take O(M(b) log k) for k radices whose product has b bits.
class Radices {
 public:
  explicit Radices(hf::Naturals radices);

  [[nodiscard]] const hf::Natural& product() const { return levels_.back()[0]; }
  /// `n` must be below product().
  [[nodiscard]] hf::Naturals split(const hf::Natural& n) const;
  [[nodiscard]] hf::Natural join(hf::Naturals digits) const;

 private:
  std::vector<hf::Naturals> levels_;  // The radices, the products of their pairs, and so on.
};

}  // namespace lineup::scheme
