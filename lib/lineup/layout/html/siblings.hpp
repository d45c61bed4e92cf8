// What the tags of sibling elements, and the things between them, say about moving them.
#pragma once

#include <string_view>
#include <vector>

#include "lineup/container/html/page.hpp"
#include "lineup/layout/markup/entries.hpp"

namespace lineup::layout::html {

using container::markup::NodeId;
using container::markup::Page;
using container::markup::Tag;

/// An item as a run of siblings, such as a term and its definitions.
struct Run {
  NodeId first = 0;
  NodeId last = 0;
};

/// Whether any of `words` is in the class, id, role or label of an element.
bool is_classed(const Page& page, NodeId node, std::string_view words);
/// Whether a list or a table, or an element close around it, is marked as having a fixed order.
bool is_marked_as_ordered(const Page& page, NodeId node);

/// An entry with its slot and role, but no text, for each of `runs`, which are children of
/// `parent`. All stay if one has tags that would act on its new neighbours. Comments and other
/// things between them move with them or keep them in place, and stripes stay.
std::vector<markup::Entry> place_runs(const Page& page, NodeId parent,
                                      const std::vector<Run>& runs);

}  // namespace lineup::layout::html
