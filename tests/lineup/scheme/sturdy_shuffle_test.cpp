// Sturdy orders pass for fair shuffles: alone, with repeats, and two at a time under one key.
#include <cmath>
#include <cstdint>
#include <memory>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "support/catch.hpp"
#include "support/fairness.hpp"
#include "support/messages.hpp"
#include "support/sturdy.hpp"

namespace {

namespace format3 = lineup::scheme::format3;
using lineup::Order;

// The fewest items that give "hi" a fair nonce.
constexpr std::uint32_t fair_items = 128;

// The orders of one list under one key. This is hide() without its search, which would take
// minutes.
class Hider {
 public:
  explicit Hider(const std::vector<std::string>& items, lineup::Sizes sizes = {})
      : groups_(std::make_shared<const lineup::Texts>(lineup::to_texts(items)), std::move(sizes)),
        census_(groups_),
        keys_(support::fixed_key(), ""),
        sorter_(groups_, census_, keys_) {}

  [[nodiscard]] format3::Path path(const std::string& message, std::uint64_t nonce) const {
    const hf::Natural packed = lineup::message::pack(message);
    const auto size = format3::frame_size(census_.carrier(), hf::bit_length(packed));
    return format3::seal_frame(keys_.frame, packed, size.value_or(0), nonce);
  }
  [[nodiscard]] Order order(const format3::Path& path) const { return sorter_.order(path); }
  [[nodiscard]] Order order(const std::string& message, std::uint64_t nonce) const {
    return order(path(message, nonce));
  }

 private:
  lineup::Groups groups_;
  format3::Census census_;
  format3::Keys keys_;
  format3::Sorter sorter_;
};

// Where each item of `first` stands in `second`.
Order compared(Order first, const Order& second) {
  Order places(second.size());
  for (std::uint32_t place = 0; place < second.size(); ++place) places[second[place]] = place;
  for (std::uint32_t& item : first) item = places[item];
  return first;
}

void check_fair(const support::Deviations& deviations) {
  CHECK(deviations.places < 6);
  CHECK(deviations.inversions < 6);
}

}  // namespace

// About 69 pairs of these 3,000 share their nonce of 16 bits, which alone makes four deviations.
TEST_CASE("one short sturdy message, hidden again and again, passes for a fair shuffle") {
  const Hider hider(support::make_items(fair_items));
  std::mt19937 random(1);
  check_fair(support::deviations([&](int) { return hider.order("hi", random()); }));
}

TEST_CASE("a sturdy list with repeats passes for a fair shuffle, and copies do not keep together") {
  // Copies pair up as items 2 k and 2 k + 1.
  constexpr std::size_t pairs = 32;
  std::vector<std::string> items = support::make_items(fair_items + pairs);
  for (std::size_t pair = 0; pair < pairs; ++pair) items[2 * pair + 1] = items[2 * pair];
  const Hider hider(items);
  double together = 0;
  check_fair(support::deviations([&](int nonce) {
    Order order = hider.order("hi", nonce);
    for (std::size_t at = 1; at < order.size(); ++at) {
      if (order[at] < 2 * pairs && order[at] / 2 == order[at - 1] / 2) ++together;
    }
    return order;
  }));
  const double expected = 2.0 * support::fairness_samples * pairs / (fair_items + pairs);
  CHECK(std::abs(together - expected) < 6 * std::sqrt(expected));
}

TEST_CASE("two sturdy lists under one key have unrelated orders") {
  const Hider hider(support::make_items(fair_items));
  const std::string other = GENERATE("hi", "no");
  std::mt19937 random(2);
  check_fair(support::deviations([&](int) {
    const Order first = hider.order("hi", random());
    return compared(first, hider.order(other, random()));
  }));
}

TEST_CASE("two groups of the same items have unrelated sturdy orders") {
  std::vector<std::string> items = support::make_items(fair_items);
  for (const std::string& item : support::make_items(fair_items)) items.push_back(item);
  const Hider hider(items, {fair_items, fair_items});
  check_fair(support::deviations([&](int nonce) {
    Order first = hider.order("hi", nonce);
    Order second(first.begin() + fair_items, first.end());
    for (std::uint32_t& item : second) item -= fair_items;
    first.resize(fair_items);
    return compared(first, second);
  }));
}

TEST_CASE("two sturdy lists that share a head, as one pair in 65,536 does, fail the same test") {
  const Hider hider(support::make_items(fair_items));
  const support::Deviations deviations = support::deviations([&](int nonce) {
    format3::Path path = hider.path("hi", nonce);
    const Order first = hider.order(path);
    path[format3::head_bits] ^= 1;
    return compared(first, hider.order(path));
  });
  CHECK(deviations.inversions > 50);
}
