// Multiway trees with naturals as atoms.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "hf/natural.hpp"

namespace hf {

/// An atom (the paper's urelement) or a list of trees. A tree never changes, so copies share their
/// nodes, cost O(1), and may go to other threads. No operation recurses.
class Tree {
 public:
  /// The empty list, which is also what a move leaves behind.
  Tree() noexcept = default;
  /// An atom.
  static Tree atom(Natural value);
  /// A list. Throws LimitError for more than max_items children or max_depth levels. O(children).
  static Tree list(std::vector<Tree> children);

  Tree(const Tree& other) noexcept;
  Tree(Tree&& other) noexcept : node_(std::exchange(other.node_, nullptr)) {}
  Tree& operator=(Tree other) noexcept {
    std::swap(node_, other.node_);
    return *this;
  }
  ~Tree();

  [[nodiscard]] bool is_atom() const noexcept;
  /// An atom's natural. Throws DomainError for a list.
  [[nodiscard]] const Natural& value() const;
  /// A list's members; an atom has none.
  [[nodiscard]] std::span<const Tree> children() const noexcept;

  /// The levels of nesting: 0 for an atom, 1 for a flat list. O(1).
  [[nodiscard]] std::size_t depth() const noexcept;
  /// The atoms and lists in the tree as it is printed, itself included; at most 2^64 - 1. O(1).
  [[nodiscard]] std::uint64_t node_count() const noexcept;
  /// The length of to_string(*this), or up to one more for each atom beyond a machine word. O(1).
  [[nodiscard]] std::uint64_t text_size() const noexcept;
  /// Equal trees have equal hashes. The value may change between releases. O(1).
  [[nodiscard]] std::size_t hash() const noexcept;

  /// Atoms come before lists and go by value; lists go lexicographically. Each pair of shared
  /// subtrees is compared once.
  friend std::strong_ordering operator<=>(const Tree& left, const Tree& right);
  friend bool operator==(const Tree& left, const Tree& right);

 private:
  struct Node;
  Node* node_ = nullptr;
};

}  // namespace hf

template <>
struct std::hash<hf::Tree> {
  std::size_t operator()(const hf::Tree& tree) const noexcept { return tree.hash(); }
};
