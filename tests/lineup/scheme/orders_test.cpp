#include "lineup/scheme/orders.hpp"

#include <algorithm>
#include <random>
#include <set>

#include "lineup/identity/items.hpp"
#include "lineup/lineup.hpp"
#include "support/catch.hpp"
#include "support/messages.hpp"

using namespace lineup;
using scheme::From;
using scheme::Orders;
using Items = std::vector<std::string>;

namespace {

Groups groups_of(const Items& items, const Sizes& sizes,
                 const std::vector<std::uint32_t>& holders = {}) {
  return {std::make_shared<const Texts>(to_texts(items)), sizes, holders};
}

// The rank that a receiver finds in the result of `order`.
hf::Natural received_rank(const Groups& groups, const Order& order, From from = From::top) {
  Listed listed = as_listed(groups, order);
  if (from == From::bottom) {
    std::reverse(listed.items.begin(), listed.items.end());
    std::reverse(listed.sizes.begin(), listed.sizes.end());
  }
  const Groups received = groups_of(to_strings(pick(groups.items(), listed.items)), listed.sizes);
  return Orders(received).rank(received.canon().sequence, from);
}

}  // namespace

TEST_CASE("mixed radix has its first digit on top") {
  const scheme::Radices clock({7, 24, 60, 1, 60});
  CHECK(clock.product() == 604'800);
  CHECK(clock.split(93'784) == hf::Naturals{1, 2, 3, 0, 4});
  CHECK(clock.join({1, 2, 3, 0, 4}) == 93'784);
}

TEST_CASE("mixed radix is its own inverse on two cores", "[threads]") {
  std::mt19937 random(1);
  hf::Naturals radices(20'001);
  hf::Naturals digits;
  for (hf::Natural& radix : radices) {
    radix = random() % 100'000 + 1;
    digits.emplace_back(random() % radix.get_ui());
  }
  const scheme::Radices tree(radices);
  CHECK(tree.split(tree.join(digits)) == digits);
}

TEST_CASE("groups go by their sorted identities, and not by their places") {
  // {a, b, c} is the first digit, with rank 3 of 6; {x, y} the second, with rank 1 of 2.
  const Groups groups = groups_of({"y", "x", "b", "c", "a"}, {2, 3});
  const Orders orders(groups);
  CHECK(orders.count() == 12);
  CHECK(orders.rank(groups.canon().sequence, From::top) == 3 * 2 + 1);
  CHECK(orders.unrank(7) == Order{0, 1, 2, 3, 4});
}

TEST_CASE("each rank comes back, also where equal groups move with the items that hold them") {
  // Two equal groups of holders; three of their items hold equal pairs.
  const Groups groups = groups_of({"p", "q", "a", "b", "a", "b", "p", "q", "a", "b", "c", "c", "d"},
                                  {2, 2, 2, 2, 2, 3}, {no_item, 0, 1, no_item, 6, 7});
  const Orders orders(groups);
  REQUIRE(orders.count() == 96);
  for (hf::Natural rank = 0; rank < orders.count(); ++rank) {
    const Order order = orders.unrank(rank);
    CHECK(received_rank(groups, order) == rank);
    CHECK(received_rank(groups, order, From::bottom) == rank);
  }
}

TEST_CASE("items stay in their groups, and the groups carry the message together") {
  const Items items = support::make_items(30);
  const Options options{.key = support::fixed_key(), .groups = {10, 1, 9, 10}};
  std::set<std::string> firsts;
  for (int round = 0; round < 200; ++round) {
    const Items hidden = hide(items, "hi", options);
    CHECK(std::is_permutation(hidden.begin(), hidden.begin() + 10, items.begin()));
    CHECK(hidden[10] == items[10]);
    CHECK(std::is_permutation(hidden.begin() + 20, hidden.end(), items.begin() + 20));
    CHECK(reveal(hidden, options) == "hi");
    firsts.insert(hidden[0]);
  }
  CHECK(firsts.size() == 10);
  CHECK(measure(items, {}, options).bits == Approx(21.791 + 18.469 + 21.791).margin(0.01));
  CHECK(support::error_code([&] { hide(items, "hi", {.groups = {10, 10}}); }) ==
        ErrorCode::bad_input);
}

TEST_CASE("the items that a list with groups lacks are counted for its largest group") {
  const std::string message = "a message that is too long for so few items";
  const Fit fit =
      measure(support::make_items(15), message, {.groups = {5, 10}}).fit.value_or(Fit());
  const auto more = static_cast<std::uint32_t>(fit.more_items);
  const auto hide_with = [&](std::uint32_t extra) {
    return support::error_code(
        [&] { hide(support::make_items(15 + extra), message, {.groups = {5, 10 + extra}}); });
  };
  CHECK(hide_with(more - 1) == ErrorCode::does_not_fit);
  CHECK_FALSE(hide_with(more).has_value());
}

TEST_CASE("a value that is no mode is refused, and not sent in the clear") {
  Options options;
  options.mode = static_cast<Mode>(static_cast<int>(options.mode) + 99);
  CHECK(support::error_code([&] { hide(deck(), "secret", options); }) == ErrorCode::usage);
}
