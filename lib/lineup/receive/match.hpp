// A message that a search found, with the items that gave it.
#pragma once

#include <optional>
#include <vector>

#include "lineup/identity/groups.hpp"
#include "lineup/receive/readings.hpp"
#include "lineup/revealed.hpp"
#include "lineup/scheme/scheme.hpp"

namespace lineup::receive {

struct Match {
  scheme::Found found{};
  std::optional<Groups> list{};  ///< The items that were searched, as they stood.
  Order places{};                ///< Those that speak for the message, ascending. None means all.
  const Reading* reading = nullptr;  ///< Null if an original or a repair gave the list.
  bool weak = false;
  bool in_mended_part = false;  ///< Such as the file in an encoding that release 2 did not know.

  /// Notes that `list` is that of `source`.
  void is_from(const Reading& source) {
    reading = &source;
    found.place = source.place;
    in_mended_part = source.mended && !source.place.empty();
  }
};

/// Tells the notices of the first match, and that there are others. There must be one.
Revealed announce(std::vector<Match> matches, const Options& options);

}  // namespace lineup::receive
