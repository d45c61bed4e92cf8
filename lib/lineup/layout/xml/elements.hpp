// An XML text as nodes, and the lists among them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lineup/layout/nodes/grouping.hpp"

namespace lineup::layout::xml {

/// Fills `nodes`, where the root is node 1, and returns the namespaces that the root declares. An
/// element with both text and elements is one text. Throws Error as container::xml::parse() does.
std::string read_elements(std::string_view text, nodes::Nodes& nodes);

/// In words, the parts of a kind of file that is ordered throughout, such as a drawing; else empty.
std::string_view ordered_kind(const nodes::Nodes& nodes, std::string_view namespaces);

/// The repeated elements that are records, or whose order means something.
std::vector<nodes::List> lists_of(const nodes::Nodes& nodes, bool all_ordered);

}  // namespace lineup::layout::xml
