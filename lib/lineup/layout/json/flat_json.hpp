// The flat readings of JSON: an array, the longest array in an object, or JSON Lines.
#pragma once

#include <string_view>

#include "lineup/layout/proposal.hpp"

namespace lineup::layout {

Proposal propose_json(std::string_view text, const ReadOptions& options, bool declared);

}  // namespace lineup::layout
