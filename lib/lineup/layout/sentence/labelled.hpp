// Several lists that run on, each after a label: "Fruit: figs, limes and pears."
#pragma once

#include <optional>
#include <string_view>

#include "lineup/layout/document.hpp"

namespace lineup::layout {

/// A group for each list, if there are several and they are most of the text. Many lines with a few
/// fields each are no such lists, but items themselves.
std::optional<Document> read_labelled(std::string_view text);

}  // namespace lineup::layout
