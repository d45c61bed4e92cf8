// Where blank lines and comments part a list, and which comments move.
#pragma once

#include <string_view>
#include <vector>

#include "lineup/layout/nodes/grouping.hpp"

namespace lineup::layout::nodes {

/// Adds the runs of two or more nodes of `list` that may trade places, and widens their slots by
/// the comments that go with them. The runs are the same after any such trade.
void add_runs(Nodes& nodes, std::string_view text, const List& list, std::vector<List>& runs);

}  // namespace lineup::layout::nodes
