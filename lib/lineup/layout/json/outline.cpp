#include "lineup/layout/json/outline.hpp"

#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/identity/items.hpp"
#include "lineup/layout/grid/headers.hpp"
#include "lineup/layout/json/scanner.hpp"
#include "lineup/layout/words/tables.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout::json {
namespace {

// An object of so many arrays is a table with a key to each row, and no longer a set of lists.
constexpr std::size_t enough_entries = 100;

void add_member(Node& node, std::string_view text, Span slot, Span value, std::string_view said) {
  if (node.size() == max_items) throw_too_many_items();
  node.slots.push_back(slot);
  node.values.push_back(value);
  node.said.push_back(said);
  ++node.types[static_cast<std::size_t>(type_of(value.of(text)))];
}

bool is_container(std::string_view value) {
  return type_of(value) >= Type::array;
}

bool may_hold_lists(const Node& node) {
  if (node.level + 1 == most_levels) return false;
  if (!node.is_object) return node.size() < enough_records && !names_a_sequence(node.name);
  if (node.holds(Type::array)) return node.size() < enough_entries;
  return node.size() < enough_records || !node.holds(Type::object);
}

}  // namespace

Type type_of(std::string_view value) {
  switch (value[0]) {
    case '{':
      return Type::object;
    case '[':
      return Type::array;
    case '"':
      return Type::string;
    case 'n':
      return Type::null;
    default:
      return is_any_of(value[0], "tf") ? Type::other : Type::number;
  }
}

bool Node::has_key(std::string_view key) const {
  for (std::size_t member = 0; member < keys.size(); ++member) {
    if (keys[member] == key) return true;
  }
  return false;
}

Node node_at(std::string_view text, std::size_t begin) {
  Node node{.is_object = text[begin] == '{'};
  JsonScanner scanner(text, begin);
  std::size_t after = begin;
  scanner.members([&](const std::string& key, Span value) {
    const Span slot = node.is_object ? span_between(text.find('"', after), value.end) : value;
    add_member(node, text, slot, value, scanner.said());
    if (node.is_object) node.keys.push_back(key);
    after = value.end;
  });
  node.span = span_between(begin, scanner.position());
  return node;
}

Node root_at(std::string_view text, std::size_t begin) {
  const bool of_containers = is_container(text.substr(begin));
  const auto goes_on = [&](char next) {
    return of_containers ? is_any_of(next, "[{") : is_any_of(next, "\"-0123456789[{tfn");
  };
  if (of_containers) {
    Node first = node_at(text, begin);
    if (!goes_on(JsonScanner(text, first.span.end).peek())) return first;
  }
  Node stream{.is_stream = true};
  JsonScanner scanner(text, begin);
  do {
    const Span value = scanner.value();
    // Two scalars would run into each other in another order.
    if (!of_containers && value.end < text.size() && is_visible_ascii(text[value.end])) {
      throw JsonFault{value.end, "a line end"};
    }
    add_member(stream, text, value, value, scanner.said());
  } while (goes_on(scanner.peek()));
  stream.span = span_between(begin, stream.values.back().end);
  return stream;
}

std::vector<Node> outline_of(std::string_view text, Node root) {
  std::vector<Node> nodes;
  nodes.push_back(std::move(root));
  for (std::size_t at = 0; at < nodes.size(); ++at) {
    if (!may_hold_lists(nodes[at])) continue;
    for (std::size_t member = 0; member < nodes[at].size(); ++member) {
      const Node& parent = nodes[at];
      if (!is_container(parent.values[member].of(text))) continue;
      Node child = node_at(text, parent.values[member].begin);
      if (child.size() == 0) continue;
      child.name = parent.is_object ? parent.keys[member] : parent.name;
      child.parent = at;
      child.level = parent.level + 1;
      if (nodes.size() == max_items) throw_too_many_items();
      nodes.push_back(std::move(child));
    }
  }
  return nodes;
}

bool names_a_sequence(std::string_view name) {
  static const words::SpeltWords sequences(words::json_sequences);
  return sequences.has(name) || sequences.has(last_word_of(name));
}

}  // namespace lineup::layout::json
