#include "lineup/layout/document.hpp"

#include <algorithm>
#include <utility>

#include "lineup/base/memory.hpp"
#include "lineup/identity/items.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout {

void Document::reserve(std::size_t count) {
  reserve_large(slots, count);
  items.reserve(count, text.size());
}

void Document::add(Span slot, std::string_view item) {
  if (slots.size() == max_items) throw_too_many_items();
  slots.push_back(slot);
  items.push_back(item);
}

void Document::make_table(Cells columns, std::function<Cells(std::string_view)> cells) {
  const auto pieces = std::make_shared<const std::vector<Span>>(slots);
  tables = {{std::move(columns), unchanged_order(slots.size()),
             [pieces, whole = text, cells = std::move(cells)](std::size_t row) {
               return cells((*pieces)[row].of(whole));
             }}};
}

Sizes Document::sizes() const {
  Sizes found;
  if (groups.size() < 2) return found;
  found.reserve(groups.size());
  for (const Group& group : groups) found.push_back(group.size);
  return found;
}

const Table* Document::whole_table() const {
  const bool whole = tables.size() == 1 && tables[0].rows.size() == slots.size() &&
                     std::is_sorted(tables[0].rows.begin(), tables[0].rows.end());
  return whole ? tables.data() : nullptr;
}

Groups groups_of(const std::shared_ptr<const Document>& document,
                 std::shared_ptr<const Texts> keys) {
  std::vector<std::uint32_t> holders;
  if (std::any_of(document->groups.begin(), document->groups.end(),
                  [](const Group& group) { return group.holder != no_item; })) {
    for (const Group& group : document->groups) holders.push_back(group.holder);
  }
  if (!keys) keys = {document, &document->items};
  return {std::move(keys), document->sizes(), std::move(holders)};
}

}  // namespace lineup::layout
