#include "lineup/scheme/sturdy/sorter.hpp"

#include <algorithm>
#include <bit>
#include <iterator>
#include <numeric>
#include <random>
#include <vector>

#include "lineup/scheme/placing.hpp"

namespace lineup::scheme::format3 {
namespace {

// Equal values would put copies side by side, which no shuffle does. The one that keeps its value
// is in the carrier if any is: values are independent, so no such choice shows in the order.
void scatter_copies(const Census& census, Wiped<std::uint64_t>& values) {
  SecureBits random;
  const Range carrier = census.carrier().items;
  std::vector<std::uint32_t> choice;
  census.for_each_identity([&](std::span<const std::uint32_t> items) {
    if (items.size() == 1) return;
    choice.clear();
    std::copy_if(items.begin(), items.end(), std::back_inserter(choice),
                 [&](std::uint32_t item) { return item >= carrier.begin && item < carrier.end; });
    if (choice.empty()) choice.assign(items.begin(), items.end());
    const std::uint32_t kept =
        choice[std::uniform_int_distribution<std::size_t>(0, choice.size() - 1)(random)];
    for (const std::uint32_t item : items) {
      if (item != kept) values[item] = random();
    }
  });
}

// The values are uniform, so dealing them out by their top bits leaves a few to a bucket.
void sort_group(const Wiped<std::uint64_t>& values, Range group, Order& order) {
  const auto shift = 64 - std::bit_width(group.size() / 8 + 1);
  std::vector<std::uint32_t> starts((std::size_t{1} << (64 - shift)) + 1);
  const auto bucket = [&](std::size_t item) {
    return static_cast<std::size_t>(values[item] >> shift);
  };
  for (std::size_t item = group.begin; item < group.end; ++item) ++starts[bucket(item)];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  Wiped<std::pair<std::uint64_t, std::uint32_t>> dealt(group.size());
  for (std::size_t item = group.begin; item < group.end; ++item) {
    dealt[--starts[bucket(item)]] = {values[item], static_cast<std::uint32_t>(item)};
  }
  for (std::size_t at = 0; at + 1 < starts.size(); ++at) {
    std::sort(dealt.data() + starts[at], dealt.data() + starts[at + 1]);
  }
  for (const auto& entry : dealt) order.push_back(entry.second);
}

}  // namespace

Sorter::Sorter(const Groups& groups, const Census& census, const Keys& keys)
    : groups_(&groups),
      census_(&census),
      keys_(&keys),
      marks_(marks_of(keys, census.identities().size(),
                      [&](std::size_t item, std::string&) { return census.identities()[item]; })) {}

Order Sorter::order(const Path& path) const {
  Wiped<std::uint64_t> values = Tree(*keys_).values(path, marks_);
  scatter_copies(*census_, values);
  Order order;
  order.reserve(values.size());
  for (const Range& group : groups_->ranges()) sort_group(values, group, order);
  return order;
}

}  // namespace lineup::scheme::format3
