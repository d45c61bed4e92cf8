// Lexicographic rank and unrank with repeated items.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "hf/natural.hpp"

namespace hf {

/// The arrangements of a multiset in lexicographic order. Value v, from 0, occurs counts[v] times.
/// Copies are cheap, and one object may be used from several threads. For n items, construction,
/// unrank and rank are each O(M(n log n) log n), and use several cores when n is large.
class Arrangements {
 public:
  /// Throws LimitError for more than max_items items or values. A count may be zero.
  explicit Arrangements(std::vector<std::uint32_t> counts);

  /// The number of items, n.
  [[nodiscard]] std::size_t size() const;
  /// The number of arrangements, n! / (c1! c2! ...).
  [[nodiscard]] const Natural& count() const;

  /// The arrangement at `rank`. Throws DomainError unless rank < count().
  [[nodiscard]] std::vector<std::uint32_t> unrank(const Natural& rank) const;
  /// The place of `arrangement`, from 0. Throws DomainError unless it has exactly these counts.
  [[nodiscard]] Natural rank(std::span<const std::uint32_t> arrangement) const;

  /// The arrangements of what is left without one copy of each of `values`. A value that this uses
  /// up is dropped, and those above it move down. For a few values it takes linear time, and shares
  /// this one's product tree. Throws DomainError if a value has too few copies.
  [[nodiscard]] Arrangements without(std::span<const std::uint32_t> values) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

}  // namespace hf
