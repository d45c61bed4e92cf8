// Pictures of trees.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>

#include "hf/tree.hpp"

namespace cli {

/// The caption of a list, which may be empty. It must need no escaping.
using Caption = std::function<std::string(const hf::Tree&)>;

/// A Graphviz digraph with one node for equal subtrees: a box for an atom, an ellipse for a list.
/// Each edge has the position of its member.
void draw_graph(std::ostream& out, const hf::Tree& root, const Caption& caption);

/// One line a node, under its parent. Throws hf::LimitError, with nothing written, if the lines'
/// indentation alone would pass hf::max_text_bytes.
void draw_outline(std::ostream& out, const hf::Tree& root, const Caption& caption);

}  // namespace cli
