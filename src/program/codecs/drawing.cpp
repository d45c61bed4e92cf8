#include "codecs/drawing.hpp"

#include <ostream>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "hf/error.hpp"
#include "hf/text.hpp"

namespace cli {
namespace {

using hf::Tree;

/// Calls line(indentation, node) for each node, parents first.
void for_each_line(const Tree& root,
                   const std::function<void(std::string_view, const Tree&)>& line) {
  struct Level {
    std::span<const Tree> unvisited;
    std::size_t indentation_size;
  };
  std::string indentation;
  line(indentation, root);
  for (std::vector<Level> levels{{root.children(), 0}}; !levels.empty();) {
    auto& [unvisited, indentation_size] = levels.back();
    if (unvisited.empty()) {
      levels.pop_back();
      continue;
    }
    const Tree& node = unvisited.front();
    unvisited = unvisited.subspan(1);
    indentation.resize(indentation_size);
    line(indentation.append(unvisited.empty() ? "└── " : "├── "), node);
    indentation.resize(indentation_size);
    indentation += unvisited.empty() ? "    " : "│   ";
    levels.push_back({node.children(), indentation.size()});
  }
}

}  // namespace

void draw_graph(std::ostream& out, const Tree& root, const Caption& caption) {
  out << "digraph tree {\n  ordering=out;\n  edge [fontsize=9];\n";
  std::vector<Tree> nodes{root};
  std::unordered_map<Tree, std::size_t> numbers{{root, 0}};
  for (std::size_t number = 0; number < nodes.size(); ++number) {
    const Tree node = nodes[number];
    out << "  n" << number << " [label=\"";
    if (node.is_atom()) {
      out << node << "\", shape=box];\n";
    } else {
      out << caption(node) << "\"];\n";
    }
    std::size_t position = 0;
    for (const Tree& child : node.children()) {
      const auto [entry, is_new] = numbers.try_emplace(child, nodes.size());
      if (is_new) nodes.push_back(child);
      out << "  n" << number << " -> n" << entry->second << " [label=" << position++ << "];\n";
    }
  }
  out << "}\n";
}

void draw_outline(std::ostream& out, const Tree& root, const Caption& caption) {
  std::size_t bytes = 0;
  for_each_line(root, [&](std::string_view indentation, const Tree&) {
    bytes += indentation.size();
    if (bytes > hf::max_text_bytes) {
      throw hf::LimitError("the drawing would pass the limit of 512 MiB");
    }
  });

  std::unordered_map<Tree, std::string> labels;
  for_each_line(root, [&](std::string_view indentation, const Tree& node) {
    std::string& label = labels[node];
    if (label.empty()) {
      if (node.is_atom()) {
        label = hf::to_string(node);
      } else {
        label = node.children().empty() ? "[]" : "[…]";
        if (const std::string text = caption(node); !text.empty()) label.append(" = ").append(text);
      }
    }
    out << indentation << label << '\n';
  });
}

}  // namespace cli
