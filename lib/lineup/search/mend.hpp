// What was received, brought back to the sender's set of items.
#pragma once

#include <string_view>
#include <vector>

#include "lineup/list/texts.hpp"
#include "lineup/search/attempt.hpp"

namespace lineup::search {

/// The orders of `original`'s items that `received` may stand for, once misspelt items are
/// corrected and added ones dropped. There are several where an item occurs too often, and none
/// where more than one is missing.
std::vector<Draft> mend(const Lock& original, const list::Texts& received);

/// The items of `original` in `text`, in order, with the closest words of the text standing in for
/// those that are not there.
list::Texts find_misspelt_items(const Lock& original, std::string_view text);

}  // namespace lineup::search
