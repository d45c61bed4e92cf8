// A fingerprint of a parse tree, up to the order of siblings. hide parses its result, and writes it
// only if this is what it was for the cover.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "lineup/base/hash.hpp"

namespace lineup::layout {

/// Takes a parser's events in turn.
class Tree {
 public:
  /// Starts a node with what it says itself, such as its type, attributes or text.
  void open(std::string_view content) { open_.push_back({hash_text(content), 0}); }
  /// Ends the innermost node. Unless it `moves`, its place among its siblings counts too.
  void close(bool moves) {
    const std::uint64_t node = open_.back().whole();
    open_.pop_back();
    Node& parent = open_.back();
    parent.fixed = hash_pair(parent.fixed, moves ? 0 : node);
    parent.moving += moves ? node : 0;
  }
  void leaf(std::string_view content, bool moves = false) {
    open(content);
    close(moves);
  }
  /// Every node must have been closed.
  [[nodiscard]] std::uint64_t fingerprint() const { return open_.front().whole(); }

 private:
  struct Node {
    std::uint64_t fixed;
    std::uint64_t moving;  // A sum, so that order does not count.
    [[nodiscard]] std::uint64_t whole() const { return hash_pair(fixed, moving); }
  };
  std::vector<Node> open_{Node{0, 0}};
};

}  // namespace lineup::layout
