// From the lists among a file's nodes to its document.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "lineup/layout/layout.hpp"
#include "lineup/layout/nodes/nodes.hpp"

namespace lineup::layout::nodes {

/// Siblings of one kind, next to each other.
struct List {
  Index first = 0;
  Index end = 0;
  std::uint64_t kind = 0;  ///< Lists may trade items under ReadOptions::flat if this is equal.
  Index named_by = 0;      ///< The node by whose name a person would know the list.
  bool ordered = false;    ///< Its order means something.
};

/// The lists' groups, which end at pinned nodes, walls, and blank lines that set off sections.
/// `lists` must not depend on the order of what moves.
/// Ordered lists stay. If they are all that the file has, Error is thrown, unless the user named
/// the layout. `name` is the layout in words.
Document document_of(const std::shared_ptr<Nodes>& shared, std::vector<List> lists, Format format,
                     const std::string& name, const Source& source);

/// Whether a node is a point: numbers that have no names, or are named as coordinates.
bool is_point(const Nodes& nodes, Index node, NameTest& is_coordinate);

/// Throws the Error for a file in which the order of `what` means something.
[[noreturn]] void throw_ordered(const std::string& what, Format format);

}  // namespace lineup::layout::nodes
