// The tree that XML and YAML are both read into.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "lineup/base/span.hpp"
#include "lineup/identity/vocabulary.hpp"

namespace lineup::layout::nodes {

/// A node's place among all of them, each of which is followed by those inside it.
using Index = std::uint32_t;
/// Stands for a name. 0 is the empty one.
using Name = std::uint32_t;

/// What stands between a node, with the comments just above it, and the sibling before.
enum class Gap : std::uint8_t {
  tight,
  blank,  ///< A blank line.
  wall,   ///< Something that no item may pass, such as a comment that stands alone.
};

enum class Shape : std::uint8_t { text, attribute, element, sequence, mapping };

/// An element or attribute, or an entry of a sequence or mapping.
struct Node {
  Name name = 0;
  Index end = 0;  ///< Past the last node inside it.
  Span value{};   ///< In Nodes::values.
  Span slot{};
  std::uint32_t comment = 0;  ///< Where the comments just above it begin, or else its slot.
  Shape shape = Shape::text;
  Gap gap = Gap::tight;
  bool pinned = false;  ///< It stays, and no sibling passes it.
  bool is_number = false;
  bool says_name = false;  ///< Its name is part of what it says, not that of a field.
};

/// Some siblings, for a range-based loop.
class Siblings {
 public:
  struct Iterator {
    const std::vector<Node>* nodes;
    Index at;
    Index operator*() const { return at; }
    void operator++() { at = (*nodes)[at].end; }
    bool operator!=(const Iterator& other) const { return at != other.at; }
  };
  Siblings(const std::vector<Node>& nodes, Index first, Index end)
      : nodes_(&nodes), first_(first), end_(end) {}

  [[nodiscard]] Iterator begin() const { return {nodes_, first_}; }
  [[nodiscard]] Iterator end() const { return {nodes_, end_}; }
  [[nodiscard]] bool empty() const { return first_ == end_; }
  /// How many of them `test` holds for.
  template <typename Test>
  [[nodiscard]] std::size_t count(Test test) const {
    std::size_t found = 0;
    for (const Index node : *this) found += test(node) ? 1 : 0;
    return found;
  }
  [[nodiscard]] std::size_t size() const {
    return count([](Index /*node*/) { return true; });
  }

 private:
  const std::vector<Node>* nodes_;
  Index first_;
  Index end_;
};

/// Node 0 stands for the whole file.
class Nodes {
 public:
  Nodes();
  Nodes(const Nodes&) = delete;
  Nodes& operator=(const Nodes&) = delete;
  ~Nodes() = default;

  /// Adds a node with nothing inside it yet. Throws Error if there are too many.
  Index add(std::string_view name, Shape shape);
  /// Says that all nodes since `node` are inside it.
  void close(Index node) { all_[node].end = size(); }
  /// Removes the nodes from `first` on.
  void drop_from(Index first) { all_.resize(first); }

  [[nodiscard]] Index size() const { return static_cast<Index>(all_.size()); }
  Node& operator[](Index node) { return all_[node]; }
  const Node& operator[](Index node) const { return all_[node]; }
  [[nodiscard]] Siblings between(Index first, Index end) const { return {all_, first, end}; }
  [[nodiscard]] Siblings children(Index node) const { return between(node + 1, all_[node].end); }
  [[nodiscard]] std::string_view name(Index node) const { return names_[all_[node].name]; }
  [[nodiscard]] std::string_view value(Index node) const { return all_[node].value.of(values); }

  std::string values;

 private:
  std::vector<Node> all_;
  std::deque<std::string> names_;
  std::unordered_map<std::string_view, Name> by_name_;
};

/// Looks up the names of nodes in a vocabulary, each only once.
class NameTest {
 public:
  /// The words of `before_script` or `buildSteps` that count, beside the whole name.
  enum class Part { whole, last_word, any_word };

  NameTest(const Nodes& nodes, Vocabulary vocabulary, Part part)
      : nodes_(&nodes), vocabulary_(vocabulary), part_(part) {}
  bool operator()(Index node);

 private:
  [[nodiscard]] bool matches(std::string_view name) const;

  const Nodes* nodes_;
  Vocabulary vocabulary_;
  Part part_;
  std::vector<std::int8_t> known_;  // For each name: 0 if not yet, else 1 or -1.
};

/// Whether a text is a number as programs write one.
bool is_plain_number(std::string_view text);

}  // namespace lineup::layout::nodes
