// The records of an XML or YAML file as a table.
#pragma once

#include <memory>
#include <vector>

#include "lineup/layout/builder.hpp"
#include "lineup/layout/nodes/grouping.hpp"

namespace lineup::layout::nodes {

/// Adds the file's main records as a grid, and takes their runs out of `runs`. They are the most
/// numerous kind that neither holds a group nor stands in one.
void add_records(Builder& builder, const std::shared_ptr<const Nodes>& shared,
                 std::vector<List>& runs, const ReadOptions& options);

}  // namespace lineup::layout::nodes
