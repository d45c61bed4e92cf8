// The receiver of format 4 on any sequence, and a sender under any plan.
#include "lineup/scheme/subtle/subtle.hpp"

#include <algorithm>
#include <memory>
#include <string>

#include "lineup/identity/items.hpp"
#include "lineup/receive/subtle_search.hpp"
#include "lineup/scheme/subtle/scan.hpp"
#include "target.hpp"

namespace subtle_target {

namespace format4 = lineup::scheme::format4;

// Each byte is an item, and its highest bits may hold it, tie it or put a wall above it.
inline void send_and_scan(std::string_view bytes, const format4::Keys& keys) {
  lineup::Texts items;
  lineup::scheme::Plan plan(bytes.size());
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const auto byte = static_cast<unsigned char>(bytes[at]);
    items.push_back(std::to_string(byte % 32));
    if (byte / 32 == 5) plan.hold(at);
    if (byte / 32 == 6) plan.tie(at);
    if (byte / 32 == 7) plan.put_wall(at);
  }
  const lineup::Groups groups(std::move(items));
  plan.settle(groups.ranges());
  const hf::Natural packed(bytes.size());
  const auto embedded = format4::embed({&groups, &plan, lineup::unchanged_order(bytes.size())},
                                       packed, keys, format4::Effort::estimate, {});
  if (!embedded) return;
  const lineup::Order& order = embedded->order;
  require(std::is_permutation(order.begin(), order.end(),
                              lineup::unchanged_order(bytes.size()).begin()),
          "the items stay the same");
  for (std::size_t place = 0; place < order.size(); ++place) {
    require(!plan.is_held(place) || order[place] == place, "a held item stays");
    require(!plan.is_tied(order[place]) || (place > 0 && order[place - 1] + 1 == order[place]),
            "a tied item follows its own");
  }
  const auto matches =
      format4::scan(keys,
                    format4::marks_of(keys, lineup::pick(groups.items(), order), {0, order.size()}))
          .matches;
  require(std::any_of(matches.begin(), matches.end(),
                      [&](const format4::Match& match) { return match.frame.packed == packed; }),
          "the scan finds what was hidden");
}

}  // namespace subtle_target

void fuzz(std::string_view input) {
  namespace format4 = lineup::scheme::format4;
  static const lineup::Options options;
  static const format4::Keys keys(options.key, "");
  const unsigned choice = take_choice(input);
  if (choice == 255 && has_turn(input, 32)) {
    subtle_target::send_and_scan(input.substr(0, 100), keys);
    return;
  }
  if (choice % 2 == 0) {
    lineup::receive::SubtleSearch search(options);
    for (const auto& match : search.try_lines(input))
      require(match.found.items >= format4::fewest_items, "a window has its items");
    return;
  }
  // Bytes as marks make many repeats, and so many equal windows.
  const lineup::scheme::Wiped<format4::Mark> marks(
      input.begin(), input.begin() + std::min<std::size_t>(input.size(), 300));
  for (const format4::Match& match : format4::scan(keys, marks).matches) {
    require(match.window.begin < match.window.end && match.window.end <= marks.size(),
            "a window is inside the list");
  }
}
