#include "lineup/reading/advice.hpp"

#include <algorithm>

#include "lineup/base/wording.hpp"
#include "lineup/layout/grid/sorted.hpp"
#include "lineup/message/pack.hpp"

namespace lineup::reading {
namespace {

std::string holding(const Capacity& room) {
  if (!room.usable) return "nothing";
  return counted(room.room_bits, "bit") + ", or about " +
         counted(message::characters_in(room.room_bits, room.language), "character");
}

std::vector<Notice> sorted_columns(const Cover& cover) {
  std::vector<Notice> notices;
  for (layout::Regrouping& column : layout::columns_in_sequence(cover.document())) {
    Notice notice{.words = column.title + " is in sequence, so the shuffling will show"};
    const Capacity room =
        column.sizes.empty()
            ? Capacity()
            : scheme::exact().capacity(cover.groups().regrouped(std::move(column.sizes)), {});
    if (room.usable) {
      notice = {Cause::sorted_column,
                notice.words + "; kept sorted by it, the table would hold " + holding(room),
                "move rows only among those that are equal in it", column.column};
    }
    notices.push_back(std::move(notice));
  }
  return notices;
}

// Whether most of the items are in groups that are sorted. The first groups stand for all.
bool is_sorted(const Cover& cover) {
  const Texts& items = cover.document().items;
  constexpr std::size_t enough_items = 20'000;
  std::size_t judged = 0;
  std::size_t sorted = 0;
  for (const Range& range : cover.groups().ranges()) {
    if (judged >= enough_items) break;
    judged += range.size();
    if (layout::is_sorted_list(items, range)) sorted += range.size();
  }
  return sorted * 2 > judged;
}

}  // namespace

std::vector<Notice> notices_of(const Cover& cover) {
  std::vector<Notice> notices = cover.notices();
  if (!cover.document().tables.empty()) {
    if (!cover.read_options().keep_sorted.empty()) return notices;
    for (Notice& notice : sorted_columns(cover)) notices.push_back(std::move(notice));
  } else if (is_sorted(cover)) {
    notices.push_back({Cause::sorted_list, "the list is sorted, so the shuffling will show",
                       "a list whose order nobody minds hides more"});
  }
  return notices;
}

std::vector<Notice> notices_of_message(std::string_view text) {
  auto warning = message::packing_warning(text);
  if (!warning) return {};
  return {{Cause::bad_checksum, std::move(*warning)}};
}

std::optional<Notice> flat_offer(std::string_view file, const Cover& cover,
                                 const scheme::Scheme& scheme, std::string_view message) {
  if (cover.groups().is_flat() || !cover.read_options().keep_sorted.empty()) return std::nullopt;
  ReadOptions read = cover.read_options();
  read.flat = true;
  try {
    const Cover flat(file, read, cover.write_options(), cover.receiver());
    const Capacity room = scheme.capacity(flat.groups(), message);
    if (room.room_bits <= scheme.capacity(cover.groups(), {}).room_bits) return std::nullopt;
    const bool fits = room.fit && room.fit->fits;
    return Notice{Cause::fits_flat,
                  "as one list it would hold " + holding(room) +
                      (fits ? ", which is enough" : ", which is still too little"),
                  "move items across groups if that does no harm"};
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace lineup::reading
