// Cards that are typed with no spaces: "AS10H2C".
#pragma once

#include <optional>
#include <string_view>

#include "lineup/layout/document.hpp"

namespace lineup::layout {

/// The first stretch of such lines, if it is long enough to be a deck rather than a list of hands.
/// Ranks or suits may come first, a label may lead, and a line may break inside a card.
std::optional<Document> read_packed(std::string_view text);

}  // namespace lineup::layout
