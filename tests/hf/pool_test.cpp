// Both pools, against a sorted list.
#include "hf/detail/order/pool.hpp"

#include "either_code.hpp"
#include "hf/detail/order/packed_pool.hpp"
#include "order_oracle.hpp"

using hf::order::PackedPool;
using hf::order::Pool;
using oracle::Items;

namespace {

Items members(const Pool::Slot& slot) {
  return {slot.value, slot.smaller, slot.equal};
}

/// Takes every item in a random order.
bool pools_agree(const Items& counts, std::mt19937& random) {
  Pool by_place(counts);
  Pool by_value(counts);
  PackedPool packed(counts);
  for (Items left = oracle::sorted_items(counts); !left.empty();) {
    const auto place = static_cast<std::uint32_t>(random() % left.size());
    const auto [first, last] = std::equal_range(left.begin(), left.end(), left[place]);
    const Items expected{left[place], static_cast<std::uint32_t>(first - left.begin()),
                         static_cast<std::uint32_t>(last - first)};
    for (const Pool::Slot& slot : {by_place.at(place), by_place.take_at(place), packed.at(place),
                                   packed.take_at(place), by_value.take_copy(left[place])}) {
      if (members(slot) != expected) return false;
    }
    left.erase(first);
  }
  return by_value.take_copy(0).equal == 0;
}

}  // namespace

TEST_CASE("pools give the slots that a sorted list has") {
  WITH_EITHER_CODE();
  std::mt19937 random(5);
  CHECK(pools_agree({64, 1, 63, 65, 0, 0, 1, 64, 200, 1, 62, 1, 1}, random));
  CHECK(pools_agree(Items(4097, 1), random));
  for (const unsigned most : {1, 2, 5, 70}) {
    Items counts(3000 / most);
    for (std::uint32_t& count : counts) count = static_cast<std::uint32_t>(random() % (most + 1));
    CAPTURE(most);
    CHECK(pools_agree(counts, random));
  }
}
