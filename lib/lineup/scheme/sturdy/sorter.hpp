// From a path to an order: each group is sorted by its items' values.
#pragma once

#include "lineup/identity/groups.hpp"
#include "lineup/scheme/sturdy/census.hpp"
#include "lineup/scheme/sturdy/tree.hpp"

namespace lineup::scheme::format3 {

/// Its arguments must outlive it.
class Sorter {
 public:
  Sorter(const Groups& groups, const Census& census, const Keys& keys);

  /// Of the copies of an identity, one takes its value, and the others random ones.
  [[nodiscard]] Order order(const Path& path) const;

 private:
  const Groups* groups_;
  const Census* census_;
  const Keys* keys_;
  Wiped<Mark> marks_;
};

}  // namespace lineup::scheme::format3
