// The search for a sturdy message in what is left of a list. None of it is format, so a later
// release may search better.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include "lineup/scheme/sturdy/search/sample.hpp"

namespace lineup::scheme::format3 {

/// A shorter list cannot prove even the shortest frame.
inline constexpr std::size_t fewest_items = 22;

struct Opened {
  std::string message;
  Path path;
  bool reversed = false;
  std::size_t evidence_bits = 0;  ///< As in Found, for the whole search; at least check_bits.
};

/// Looks in the largest `groups` of `list`, in all of it, and in stretches of it. The work is
/// bounded, and the result does not depend on the number of cores.
std::optional<Opened> search(const List& list, std::span<const Range> groups, const Keys& keys);

}  // namespace lineup::scheme::format3
