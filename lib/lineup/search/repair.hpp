// The search through orders near those that were received.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lineup/options.hpp"
#include "lineup/search/attempt.hpp"

namespace lineup::search {

struct RepairResult {
  std::optional<std::string> message{};
  /// What was mended; with no message, how far the search went.
  std::vector<std::string> report{};
};

/// Tries the mended attempts as they stand or with their missing item in each place; then all the
/// complete ones with two neighbours swapped; then with any one item moved or two swapped, nearest
/// first. `attempts` come likeliest first. All these tries together accept a wrong message with a
/// chance of at most 2^-17, and stop after options.repair_time.
RepairResult repair(const std::vector<Attempt>& attempts, const Options& options);

}  // namespace lineup::search
