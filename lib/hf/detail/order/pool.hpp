// The items that are not placed yet, in sorted order.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hf/detail/vector/vector.hpp"

namespace hf::order {

/// A multiset of the values from 0 that finds, counts and removes in O(log values).
/// It is a tree of running totals with sixteen children to a node: a level costs one cache line
/// and a few vector instructions, with no branch to mispredict.
class Pool {
 public:
  /// A value's copies are at the places from `smaller` to `smaller + equal - 1`.
  struct Slot {
    std::uint32_t value;
    std::uint32_t smaller;
    std::uint32_t equal;
  };

  /// Value v occurs counts[v] times. The total must be below 2^31.
  explicit Pool(std::span<const std::uint32_t> counts);

  /// The slot that holds `place`, which must be below the number of items left.
  [[nodiscard]] Slot at(std::uint32_t place) const {
    auto rest = static_cast<std::int32_t>(place);
    std::uint32_t index = 0;
    std::uint32_t equal = 0;
    for (unsigned level = levels_; level-- > 0;) {
      const Node& node = nodes_[starts_[level] + index];
      const std::uint32_t child = node.child_at(rest);
      rest -= node.before(child);
      equal = node.in(child);
      index = index * fanout + child;
    }
    return {index, place - rest, equal};
  }

  /// Removes the item at `place`, and returns the slot that it had. Faster than at() and
  /// take_copy(), because the next call need not wait for this one to reach a leaf.
  Slot take_at(std::uint32_t place) {
    Slot slot{};
    if constexpr (vector::built) {
      if (by_vectors_) {
        take_at_by_vectors(place, slot);
        return slot;
      }
    }
    auto rest = static_cast<std::int32_t>(place);
    for (unsigned level = levels_; level-- > 0;) {
      Node& node = nodes_[starts_[level] + slot.value];
      const std::uint32_t child = node.take(rest);
      rest -= node.before(child);
      slot.equal = node.in(child) + 1;
      slot.value = slot.value * fanout + child;
    }
    slot.smaller = place - rest;
    return slot;
  }

  /// Removes one copy of `value`, and returns the slot that it had. That is empty, and nothing is
  /// removed, if no copy is left or there never was one.
  Slot take_copy(std::uint32_t value) {
    Slot slot{value, 0, value < values_ ? nodes_[value / fanout].in(value % fanout) : 0};
    if (slot.equal == 0) return slot;
    if constexpr (vector::built) {
      if (by_vectors_) {
        take_copy_by_vectors(slot);
        return slot;
      }
    }
    for (std::uint32_t level = 0, index = value; level < levels_; ++level, index /= fanout) {
      Node& node = nodes_[starts_[level] + index / fanout];
      slot.smaller += node.before(index % fanout);
      node.remove(index % fanout);
    }
    return slot;
  }

 private:
  static constexpr std::uint32_t fanout = 16;
  static constexpr unsigned max_levels = 8;

  // The pragmas keep the loops whole for the vectoriser. Every x86-64 compares signed lanes.
  struct alignas(64) Node {
    std::array<std::int32_t, fanout> totals;  ///< The items in children 0..i.

    [[nodiscard]] std::int32_t before(std::uint32_t child) const {
      return totals[(child - 1) % fanout] * static_cast<std::int32_t>(child != 0);
    }
    [[nodiscard]] std::uint32_t in(std::uint32_t child) const {
      return totals[child] - before(child);
    }
    [[nodiscard]] std::uint32_t child_at(std::int32_t place) const {
      std::uint32_t later = 0;
#pragma GCC unroll 4
      for (const std::int32_t total : totals) later += total > place ? 1 : 0;
      return fanout - later;
    }
    std::uint32_t take(std::int32_t place) {
      std::uint32_t later = 0;
#pragma GCC unroll 4
      for (std::int32_t& total : totals) {
        const std::int32_t is_later = total > place ? 1 : 0;
        later += is_later;
        total -= is_later;
      }
      return fanout - later;
    }
    void remove(std::uint32_t child) {
      const auto first = static_cast<std::int32_t>(child);
#pragma GCC unroll 4
      for (std::int32_t i = 0; i < std::int32_t{fanout}; ++i) totals[i] -= i >= first ? 1 : 0;
    }
  };

  // These are in vector/avx512/pool.cpp.
  struct Vectors;
  void take_at_by_vectors(std::uint32_t place, Slot& slot);
  void take_copy_by_vectors(Slot& slot);

  [[maybe_unused]] bool by_vectors_ = vector::uses_avx512();
  std::size_t values_;
  unsigned levels_ = 0;
  std::array<std::size_t, max_levels> starts_{};  ///< Each level's first node, from the leaves up.
  std::vector<Node> nodes_;
};

}  // namespace hf::order
