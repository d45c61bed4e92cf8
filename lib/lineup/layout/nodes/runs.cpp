#include "lineup/layout/nodes/runs.hpp"

#include <algorithm>
#include <utility>

#include "lineup/base/scan.hpp"

namespace lineup::layout::nodes {
namespace {

// A comment may head a section if it has so few words, and at most one item in so many has one.
constexpr std::size_t most_label_words = 3;
constexpr std::size_t shortest_section = 4;
// Only this much of a comment is searched for its item, whose name must be at least so long.
constexpr std::size_t searched_bytes = 200;
constexpr std::size_t shortest_name = 3;

// Calls visit(run) for the stretches of `list` between pinned nodes, which also end before each
// node that `parts` holds for. It is asked about every node, in turn.
template <typename Parts, typename Visit>
void split(const Nodes& nodes, const List& list, Parts parts, Visit visit) {
  List run = list;
  const auto end_run = [&](Index end, Index next) {
    run.end = end;
    if (run.first < end && nodes[run.first].end < end) visit(run);
    run.first = next;
  };
  for (const Index node : nodes.between(list.first, list.end)) {
    const bool parted = parts(node);
    if (nodes[node].pinned || parted) end_run(node, nodes[node].pinned ? nodes[node].end : node);
  }
  end_run(list.end, list.end);
}

std::string_view comment_of(const Node& node, std::string_view text) {
  return Span{node.comment, node.slot.begin}.of(text);
}

// Whether a node's comment has its key, its value or that of one of its fields.
bool is_named_in_comment(const Nodes& nodes, Index node, std::string_view text) {
  const std::string_view comment = comment_of(nodes[node], text).substr(0, searched_bytes);
  const auto has = [&](std::string_view name) {
    name = trim(name);
    return name.size() >= shortest_name &&
           std::search(comment.begin(), comment.end(), name.begin(), name.end(),
                       [](char a, char b) { return to_lower(a) == to_lower(b); }) != comment.end();
  };
  return has(nodes.value(node)) || (nodes[node].says_name && has(nodes.name(node))) ||
         nodes.children(node).count([&](Index field) { return has(nodes.value(field)); }) > 0;
}

bool is_label(std::string_view comment) {
  const auto is_wordy = [](char c) { return is_letter(c) || (c & 0x80) != 0; };
  std::size_t words = 0;
  while (!comment.empty() && words <= most_label_words) {
    const std::string_view word = take_word(comment);
    words += std::any_of(word.begin(), word.end(), is_wordy) ? 1 : 0;
  }
  return words <= most_label_words;
}

// A comment is about the item below it if it names it, or if every item has one. Any other may be a
// heading, if it is the first or looks like a label. Where that is in doubt the item stays with it,
// which is right either way. The first item then stays even if it has no comment, since one that
// came there would be in doubt.
void settle_comments(Nodes& nodes, std::string_view text, const List& run) {
  const Siblings items = nodes.between(run.first, run.end);
  const auto has_comment = [&](Index node) { return nodes[node].comment < nodes[node].slot.begin; };
  const std::size_t commented = items.count(has_comment);
  if (commented == 0) return;
  const std::size_t size = items.size();
  for (const Index node : items) {
    const bool unclear =
        commented < size && has_comment(node) && !is_named_in_comment(nodes, node, text);
    if (unclear && commented > 1) nodes[run.first].pinned = true;
    if (unclear && node == run.first) continue;
    if (unclear && commented * shortest_section <= size &&
        is_label(comment_of(nodes[node], text))) {
      nodes[node].pinned = true;
    } else {
      nodes[node].slot.begin = nodes[node].comment;
    }
  }
}

}  // namespace

void add_runs(Nodes& nodes, std::string_view text, const List& list, std::vector<List>& runs) {
  // Blank lines set off sections, but items that each stand alone are one.
  const auto joins = [&](Index node) {
    return node != list.first && node != list.end && nodes[node].gap == Gap::tight;
  };
  Index before = list.first;
  const auto starts_section = [&](Index node) {
    const bool by_section = joins(std::exchange(before, node)) || joins(nodes[node].end);
    return nodes[node].gap == Gap::wall || (nodes[node].gap == Gap::blank && by_section);
  };
  split(nodes, list, starts_section, [&](const List& section) {
    settle_comments(nodes, text, section);
    split(
        nodes, section, [](Index /*node*/) { return false; },
        [&](const List& run) { runs.push_back(run); });
  });
}

}  // namespace lineup::layout::nodes
