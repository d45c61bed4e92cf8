#include "lineup/layout/builder.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "lineup/base/hash.hpp"
#include "lineup/base/wording.hpp"
#include "lineup/layout/rearrange.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout {
namespace {

[[noreturn]] void throw_crossing(std::string_view text, Span slot) {
  throw Error(
      Cause::malformed,
      "the item at " + position_in(text, slot.begin) + " cannot be told from those around it",
      "tidy the file there");
}

// The members of each set, where `set_of` gives each member's, as stretches of one vector.
struct Buckets {
  Buckets(const std::vector<std::uint32_t>& set_of, std::size_t sets, const Order& in_turn)
      : ends(sets + 1), members(in_turn.size()) {
    for (const std::uint32_t member : in_turn) ++ends[set_of[member] + 1];
    for (std::size_t set = 0; set < sets; ++set) ends[set + 1] += ends[set];
    std::vector<std::uint32_t> next(ends.begin(), ends.end() - 1);
    for (const std::uint32_t member : in_turn) members[next[set_of[member]]++] = member;
  }
  [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t set) const {
    return std::span(members).subspan(ends[set], ends[set + 1] - ends[set]);
  }

  std::vector<std::uint32_t> ends;
  std::vector<std::uint32_t> members;
};

}  // namespace

Builder::Builder(Format format, std::string name, std::string_view text)
    : document_{.format = format, .name = std::move(name), .text = text} {}

std::uint32_t Builder::add_group(std::string_view kind) {
  document_.groups.push_back({.kind = kind.empty() ? 0 : hash_text(kind)});
  return static_cast<std::uint32_t>(document_.groups.size() - 1);
}

std::uint32_t Builder::add(std::uint32_t group, Span slot, std::string_view item) {
  document_.add(slot, item);
  ++document_.groups[group].size;
  group_of_.push_back(group);
  return static_cast<std::uint32_t>(size() - 1);
}

void Builder::add_table(Table table) {
  if (!table.rows.empty()) document_.tables.push_back(std::move(table));
}

void Builder::add_notice(Notice notice) {
  document_.notices.push_back(std::move(notice));
}

void Builder::find_holders() {
  const std::vector<Span>& slots = document_.slots;
  std::vector<bool> seen(document_.groups.size());
  std::vector<std::uint32_t> open;
  for (const std::uint32_t item : by_position(slots)) {
    while (!open.empty() && slots[open.back()].end <= slots[item].begin) open.pop_back();
    const std::uint32_t holder = open.empty() ? no_item : open.back();
    Group& group = document_.groups[group_of_[item]];
    const bool crosses = holder != no_item && (slots[item].end > slots[holder].end ||
                                               group_of_[holder] == group_of_[item]);
    if (crosses || (seen[group_of_[item]] && group.holder != holder)) {
      throw_crossing(text(), slots[item]);
    }
    if (open.size() == max_group_depth) {
      throw over_limit("the nesting of lists", max_group_depth, "levels", "flatten them");
    }
    seen[group_of_[item]] = true;
    group.holder = holder;
    open.push_back(item);
  }
}

// Whether the items came group by group from the top, and none holds another.
bool Builder::is_in_order() const {
  const std::vector<Span>& slots = document_.slots;
  for (std::size_t item = 1; item < slots.size(); ++item) {
    const Span above = slots[item - 1];
    if (above.begin == above.end || above.end > slots[item].begin) return false;
    if (group_of_[item - 1] > group_of_[item]) return false;
  }
  return true;
}

Document Builder::finish() && {
  if (is_in_order()) {
    std::erase_if(document_.groups, [](const Group& group) { return group.size == 0; });
    return std::move(document_);
  }
  find_holders();
  const Order positions = by_position(document_.slots);
  const Buckets items_of(group_of_, document_.groups.size(), positions);
  // The outermost groups count as held by one more item.
  Order by_first_item;
  std::vector<std::uint32_t> holder_of(document_.groups.size());
  for (const std::uint32_t item : positions) {
    const std::uint32_t group = group_of_[item];
    if (items_of[group][0] != item) continue;
    by_first_item.push_back(group);
    holder_of[group] = std::min(document_.groups[group].holder, static_cast<std::uint32_t>(size()));
  }
  const Buckets groups_in(holder_of, size() + 1, by_first_item);

  Document result{.format = document_.format, .name = document_.name, .text = text()};
  result.reserve(size());
  Order renumbered(size());
  Order stack(groups_in[size()].rbegin(), groups_in[size()].rend());
  while (!stack.empty()) {
    const auto items = items_of[stack.back()];
    Group group = document_.groups[stack.back()];
    stack.pop_back();
    if (group.holder != no_item) group.holder = renumbered[group.holder];
    result.groups.push_back(group);
    for (const std::uint32_t item : items) {
      renumbered[item] = static_cast<std::uint32_t>(result.slots.size());
      result.add(document_.slots[item], document_.items[item]);
    }
    for (auto item = items.rbegin(); item != items.rend(); ++item) {
      stack.insert(stack.end(), groups_in[*item].rbegin(), groups_in[*item].rend());
    }
  }
  result.tables = std::move(document_.tables);
  for (Table& table : result.tables) {
    for (std::uint32_t& row : table.rows) row = renumbered[row];
  }
  result.notices = std::move(document_.notices);
  return result;
}

Document merged(const Document& document) {
  if (document.groups.size() < 2) return document;
  Builder builder(document.format, document.name, document.text);
  std::map<std::uint64_t, std::uint32_t> by_kind;
  std::size_t item = 0;
  for (const Group& group : document.groups) {
    std::uint32_t joined = builder.add_group();
    if (group.holder == no_item && group.kind != 0) {
      joined = by_kind.try_emplace(group.kind, joined).first->second;
    }
    for (const std::size_t end = item + group.size; item < end; ++item) {
      builder.add(joined, document.slots[item], document.items[item]);
    }
  }
  // Rows that change tables cannot be known by a column of theirs.
  if (document.tables.size() == 1) builder.add_table(document.tables[0]);
  Document result = std::move(builder).finish();
  result.own_text = document.own_text;
  result.refit = document.refit;
  return result;
}

}  // namespace lineup::layout
