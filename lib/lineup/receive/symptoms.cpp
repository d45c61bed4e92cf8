#include "lineup/receive/symptoms.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "lineup/base/scan.hpp"
#include "lineup/base/wording.hpp"
#include "lineup/container/print/print.hpp"
#include "lineup/identity/cards.hpp"
#include "lineup/identity/identity.hpp"
#include "lineup/layout/grid/cell_kinds.hpp"
#include "lineup/layout/grid/sorted.hpp"
#include "lineup/layout/lines/markers.hpp"
#include "lineup/repair/attempt.hpp"
#include "lineup/scheme/scheme.hpp"

namespace lineup::receive {
namespace {

using Seen = std::optional<Symptom>;

constexpr std::size_t examined_items = 1000;

template <typename Test>
std::size_t count_items(const Texts& items, Test test) {
  std::size_t count = 0;
  for (std::size_t index = 0; index < std::min(items.size(), examined_items); ++index) {
    count += test(items[index]) ? 1 : 0;
  }
  return count;
}

Seen too_short(const Reading& reading) {
  const Groups& groups = reading.groupings.back();
  if (groups.items().size() > examined_items ||
      scheme::exact().capacity(groups.regrouped({}), {}).usable)
    return {};
  return Symptom{{Cause::misread, "it takes ten distinct items",
                  "check how the list was read, and name its format or give the original"},
                 true};
}

Seen encoded(const Reading& reading) {
  constexpr std::size_t base64_line = 60;  // Mail wraps it at 76 characters, and PEM at 64.
  const auto is_base64 = [](std::string_view item) {
    return item.size() >= base64_line && std::all_of(item.begin(), item.end(), [](char c) {
             return is_letter(c) || is_digit(c) || is_any_of(c, "+/=");
           });
  };
  const Texts& items = reading.items();
  if (count_items(items, is_base64) * 2 <= std::min(items.size(), examined_items)) return {};
  return Symptom{{Cause::other, "the text is base64, and no list could be read in what it holds",
                  "if it is encrypted or packed, undo that first"},
                 true};
}

// Whether no item at all is out of turn, by `compare` or against it.
template <typename Compare>
bool is_steady(const Texts& items, Compare compare) {
  int way = 0;
  for (std::size_t at = 1; at < items.size(); ++at) {
    const int step = std::clamp(compare(items[at - 1], items[at]), -1, 1);
    if (step * way < 0) return false;
    if (step != 0) way = step;
  }
  return true;
}

bool is_wholly_sorted(const Texts& items) {
  // Beyond this, only the quickest order is checked.
  constexpr std::size_t most_compared_items = 50'000;
  using Item = std::string_view;
  if (is_steady(items, [](Item a, Item b) { return a.compare(b); })) return true;
  return items.size() <= most_compared_items &&
         (is_steady(items, [](Item a, Item b) { return identity(a).compare(identity(b)); }) ||
          is_steady(items, [](Item a, Item b) {
            return layout::compare(layout::Ordinal(a), layout::Ordinal(b));
          }));
}

// A subtle message leaves a sorted list nearly so.
Seen sorted(const Reading& reading) {
  const Texts& items = reading.items();
  if (layout::is_sorted_list(items, {0, items.size()})) {
    if (is_wholly_sorted(items)) {
      return Symptom{
          {Cause::sorted_list, "the items are in sorted order, and sorting destroys a message",
           "ask for the list as it was sent"},
          true};
    }
    return Symptom{{Cause::sorted_list,
                    "the items are in or near sorted order, as a subtle list may be",
                    "if they were sorted on the way, ask again"}};
  }
  if (!reading.document) return {};
  // A column that counts the rows may have been added, and one with equals may have been kept.
  const std::vector<layout::Regrouping> columns = layout::columns_in_sequence(*reading.document);
  if (columns.empty()) return {};
  return Symptom{{Cause::sorted_list, "the rows are in or near the order of " + columns[0].title,
                  "if they were sorted on the way, ask for the table as it was sent"}};
}

Seen broken_deck(const Reading& reading) {
  const auto problem = deck_problem(reading.items());
  if (!problem) return {};
  return Symptom{{Cause::missing_items, *problem, "a repair mends up to two cards"}};
}

Seen numbering_gap(const Reading& reading) {
  if (!reading.document || reading.document->format != Format::lines) return {};
  const layout::Document& document = *reading.document;
  layout::Label last;
  for (std::size_t item = 0; item < std::min(document.slots.size(), examined_items); ++item) {
    const Span slot = document.slots[item];
    const std::size_t start = document.text.substr(0, slot.begin).find_last_of("\r\n") + 1;
    const layout::Label label =
        layout::marker_of(span_between(start, slot.end).of(document.text)).label;
    if (label.kind != layout::Label::digits || !label.clear || start == slot.begin) return {};
    if (item > 0 && label.values[0] > last.values[0] + 1) {
      return Symptom{{Cause::changed_items,
                      "the numbers skip from " + std::to_string(last.values[0]) + " to " +
                          std::to_string(label.values[0]) + ", so an item may be lost",
                      "try a repair with the original list"}};
    }
    last = label;
  }
  return {};
}

// Wrapped lines end just short of one width, where items would have any length.
Seen wrapped(const Reading& reading) {
  constexpr std::size_t least_width = 40;
  constexpr std::size_t word_size = 10;
  if (!reading.document) return {};
  std::vector<std::size_t> sizes;
  for (std::string_view rest = reading.document->text;
       !rest.empty() && sizes.size() < examined_items;) {
    if (const std::size_t size = take_line(rest).size(); size > 0) sizes.push_back(size);
  }
  if (sizes.size() < layout::fewest_items / 2 || reading.document->format != Format::lines)
    return {};
  const std::size_t width = *std::max_element(sizes.begin(), sizes.end());
  const std::size_t full = std::count_if(
      sizes.begin(), sizes.end(), [&](std::size_t size) { return size + word_size >= width; });
  if (width < least_width || full * 3 < sizes.size()) return {};
  return Symptom{{Cause::changed_items,
                  "the lines look wrapped, which may have split or joined items",
                  "give the original list"}};
}

// A list with one or two repeats among many items seldom had them when it was sent.
Seen doubled(const Reading& reading) {
  constexpr std::size_t most_repeats = 2;
  const Groups& groups = reading.groupings.back();
  const Canon& canon = groups.canon();
  const std::size_t repeats = canon.sequence.size() - canon.counts.size();
  if (repeats == 0 || repeats > most_repeats || deck_problem(groups.items())) return {};
  const auto id = std::max_element(canon.counts.begin(), canon.counts.end()) - canon.counts.begin();
  return Symptom{
      {Cause::changed_items,
       repair::name_of(groups, static_cast<std::uint32_t>(id)) + " is there more than once",
       "try a repair with the original list"}};
}

Seen scanned(const Reading& reading) {
  if (!reading.document || reading.document->format != Format::lines ||
      reading.items().size() > examined_items ||
      container::without_misread_markers(reading.document->text).empty()) {
    return {};
  }
  return Symptom{{Cause::changed_items, "some bullets or numbers are misshapen, as in a scan",
                  "try a repair with the original list"}};
}

Seen garbled(const Reading& reading) {
  // U+FFFD, and UTF-8 that was read as Latin-1.
  const std::size_t count = count_items(reading.items(), [](std::string_view item) {
    return contains(item, "\uFFFD") || contains(item, "Ã©") || contains(item, "Ã¼") ||
           contains(item, "Ã¶") || contains(item, "Ã¡") || contains(item, "â€");
  });
  if (count == 0) return {};
  return Symptom{{Cause::changed_items, "letters are garbled in " + counted(count, "item"),
                  "try a repair with the original list"}};
}

}  // namespace

std::vector<Symptom> symptoms_of(const Reading& reading) {
  std::vector<Symptom> symptoms;
  for (const auto look : {encoded, too_short, sorted, broken_deck, garbled, scanned, numbering_gap,
                          wrapped, doubled}) {
    if (Seen seen = look(reading)) symptoms.push_back(std::move(*seen));
    if (!symptoms.empty() && symptoms.back().is_final) break;
  }
  return symptoms;
}

}  // namespace lineup::receive
