// The items that a search looks at: their marks, and where they stand.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lineup/base/span.hpp"
#include "lineup/base/texts.hpp"
#include "lineup/scheme/sturdy/census.hpp"
#include "lineup/scheme/sturdy/tree.hpp"

namespace lineup::scheme::format3 {

/// Some items in the order in which they were received.
struct List {
  const Texts* items;
  std::span<const std::uint32_t> order;

  [[nodiscard]] std::size_t size() const { return order.size(); }
  [[nodiscard]] std::string_view operator[](std::size_t place) const {
    return (*items)[order[place]];
  }
  [[nodiscard]] List part(Range places) const {
    return {items, order.subspan(places.begin, places.size())};
  }
};

/// One identity, with the places of its copies.
struct Entry {
  Mark mark;
  std::uint32_t copies = 0;
  std::array<std::uint32_t, most_copies> places{};
};

/// Entries by rising share, and so by the state that they use, whatever the frame's size.
using Sample = Wiped<Entry>;

/// All the identities of `list` that have few enough copies, or a bounded number of them.
Sample sample_of(const List& list, const Keys& keys);

/// How many entries use the states before `state` in a frame of `size` bits.
std::size_t entries_before(const Sample& sample, std::size_t state, std::size_t size);

/// One copy of an entry.
struct Spot {
  std::uint32_t place = 0;
  std::uint32_t entry = 0;
  std::uint32_t copies = 0;
};
using Spots = std::vector<Spot>;

/// The copies of `entries`, by place.
Spots spots_of(std::span<const Entry> entries);

}  // namespace lineup::scheme::format3
