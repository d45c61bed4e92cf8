#include "lineup/send/moves.hpp"

#include <algorithm>
#include <string>

#include "lineup/base/rising.hpp"

namespace lineup::send {

// Items stay in their groups, whose numbers rise, so one subsequence serves for all of them.
std::vector<bool> moved_places(const Order& order) {
  Order lengths;
  lengths.reserve(order.size());
  std::size_t wanted = longest_rise(order.begin(), order.end(),
                                    [&](std::uint32_t length) { lengths.push_back(length); });
  std::vector<bool> moved(order.size(), true);
  for (std::size_t place = order.size(); place-- > 0;) {
    if (lengths[place] != wanted) continue;
    moved[place] = false;
    --wanted;
  }
  return moved;
}

std::vector<Move> moves_in(const judge::Subject& subject, const Order& order) {
  const std::vector<bool> moved = moved_places(order);
  std::vector<Move> moves;
  std::size_t index = 0;
  subject.groups().walk(order, [&](std::uint32_t group) {
    const Range range = subject.ranges()[group];
    const std::size_t before = moves.size();
    for (std::size_t place = range.begin; place < std::min(range.end, order.size());
         ++place, ++index) {
      if (!moved[place]) continue;
      std::string list = moves.size() > before ? moves.back().list : "";
      if (moves.size() == before && subject.ranges().size() > 1) list = subject.label(group);
      moves.push_back({std::string(subject.items()[order[place]]), std::move(list),
                       order[place] - range.begin + 1, place - range.begin + 1, index});
    }
  });
  return moves;
}

std::vector<std::size_t> changed_groups(const judge::Subject& subject, const Order& order) {
  std::vector<std::size_t> changed;
  for (std::size_t group = 0; group < subject.ranges().size(); ++group) {
    const Range range = subject.ranges()[group];
    if (!std::is_sorted(order.data() + range.begin,
                        order.data() + std::min(range.end, order.size())))
      changed.push_back(group);
  }
  return changed;
}

}  // namespace lineup::send
