// The search through orders near those that were received.
#pragma once

#include <string>
#include <vector>

#include "lineup/reading/sweep.hpp"
#include "lineup/reading/verdict.hpp"

namespace lineup::reading {

/// Undoes each kind of Change in each of `attempts`, which come likeliest first, until `verdict` is
/// sure of a match or the time is up. Returns how far the search went.
std::vector<std::string> repair(const std::vector<Attempt>& attempts, Verdict& verdict,
                                Clock::time_point deadline);

}  // namespace lineup::reading
