// What a sender should hear about a cover, with the figures that another choice would give.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "lineup/reading/cover.hpp"
#include "lineup/scheme/scheme.hpp"

namespace lineup::reading {

/// The cover's own notices, and warnings of an order that the shuffling would visibly break.
std::vector<Notice> notices_of(const Cover& cover);

/// A warning of a seed phrase with a fault, if `text` is one.
std::vector<Notice> notices_of_message(std::string_view text);

/// For a message that does not fit a cover with groups: what it would hold without them, if more.
std::optional<Notice> flat_offer(std::string_view file, const Cover& cover,
                                 const scheme::Scheme& scheme, std::string_view message);

}  // namespace lineup::reading
