// An HTML page as a tree in which every node knows its bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/base/span.hpp"
#include "lineup/container/html/tags.hpp"

namespace lineup::container::markup {

/// As deep as browsers go.
inline constexpr std::size_t max_element_depth = 512;
/// A node takes 28 bytes, so these take about a gigabyte.
inline constexpr std::size_t max_nodes = 40'000'000;

/// A node's number. Nodes are counted as they begin in the page, from the root, which is 0.
using NodeId = std::uint32_t;

struct Node {
  /// With its tags. An element without an end tag ends with the last thing in it that counts.
  Span whole{};
  Span content{};
  NodeId parent = 0;
  NodeId after = 0;  ///< The first node that is not inside it.
  Tag tag = Tag::root;
  bool has_end_tag = false;
  /// It has tags that act beyond it, such as a `<b>` that is never closed. Browsers mend those by
  /// moving and copying elements, which this tree does not.
  bool tangled = false;
  /// It ends inside an element that would swallow a sibling, such as a `<section>`.
  bool open_ended = false;
};

/// Built as by the HTML standard, but that html, head and body hold nothing, and no tbody is added.
class Page {
 public:
  /// `text` must outlive this. Takes any text, and throws Error only beyond the limits above.
  explicit Page(std::string_view text);

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(nodes_.size()); }
  [[nodiscard]] const Node& operator[](NodeId node) const { return nodes_[node]; }

  /// Those that are elements, comments or text other than white space.
  [[nodiscard]] std::vector<NodeId> children(NodeId node) const;
  [[nodiscard]] bool is_blank(NodeId node) const;
  [[nodiscard]] std::string_view start_tag(NodeId node) const;
  [[nodiscard]] std::optional<std::string> attribute(NodeId node, std::string_view name) const;
  /// The first node inside `node` for whose tag `test` holds, or 0.
  template <typename Test>
  [[nodiscard]] NodeId find(NodeId node, Test test) const {
    for (NodeId inner = node + 1; inner < nodes_[node].after; ++inner) {
      if (test(nodes_[inner].tag)) return inner;
    }
    return 0;
  }

 private:
  std::string_view text_;
  std::vector<Node> nodes_;
};

/// `text` without HTML's white space at either end.
std::string_view trim_html(std::string_view text);

}  // namespace lineup::container::markup
