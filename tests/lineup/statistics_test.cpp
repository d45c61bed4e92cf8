// What the cipher promises: orders that pass for shuffles, and few wrong messages.
#include <algorithm>
#include <cstdint>
#include <functional>

#include "lineup/identity/items.hpp"
#include "lineup/lineup.hpp"
#include "lineup/scheme/exact.hpp"
#include "support/catch.hpp"
#include "support/fairness.hpp"
#include "support/messages.hpp"

namespace {

support::Deviations deviations(const lineup::Options& options,
                               const std::function<std::string(int)>& text) {
  const auto items = support::make_items(40);
  return support::deviations([&](int sample) {
    lineup::Order order;
    for (const auto& item : lineup::hide(items, text(sample), options)) {
      order.push_back(static_cast<std::uint32_t>(std::stoul(item.substr(5))));
    }
    return order;
  });
}

// How many of `tries` wrong tries of each kind give a message, with a check of 16 bits.
std::vector<int> wrong_messages(int tries) {
  std::mt19937 random(1);
  const lineup::scheme::Orders orders{lineup::Groups(lineup::to_texts(support::make_items(30)))};
  const lineup::seal::Frames frames(orders.count());
  REQUIRE(frames.check_bits() == 16);
  const auto keyed = [&] {
    return lineup::scheme::KeyedOrders(
        orders, {.key = support::fixed_key(), .context = std::to_string(random())});
  };
  // Any message will do, and bytes are the quickest to unpack.
  const auto sealed = [&](lineup::scheme::KeyedOrders& with, int number) {
    lineup::Order order = with.seal(4 * hf::Natural(number) + 1);
    for (auto& place : order) place = orders.groups().canon().sequence[place];
    return order;
  };
  lineup::scheme::KeyedOrders key = keyed();
  const auto opens = [&](const auto& order) {
    return key.unseal(order, lineup::scheme::From::top, frames.count()) ? 1 : 0;
  };

  std::vector<int> wrong(3);
  auto shuffled = orders.groups().canon().sequence;
  for (int i = 0; i < tries; ++i) {
    auto order = sealed(key, i);
    key = keyed();
    wrong[0] += opens(order);

    order = sealed(key, i);
    const std::size_t first = random() % 30;
    std::swap(order[first], order[(first + 1 + random() % 29) % 30]);
    wrong[1] += opens(order);

    std::shuffle(shuffled.begin(), shuffled.end(), random);
    wrong[2] += opens(shuffled);
  }
  return wrong;
}

}  // namespace

// The nonces are truly random. Six deviations make a false alarm rarer than one run in 10^7.
TEST_CASE("one short message, hidden again and again, passes for a fair shuffle") {
  const auto sealed = deviations({.key = support::fixed_key()}, [](int) { return "hi"; });
  CHECK(sealed.places < 6);
  CHECK(sealed.inversions < 6);
}

TEST_CASE("raw mode fails the same tests, even with a new message each time") {
  const auto raw = deviations({.mode = lineup::Mode::raw}, [](int i) { return std::to_string(i); });
  CHECK(raw.places > 100);
  CHECK(raw.inversions > 100);
}

TEST_CASE("wrong keys, swaps and shuffles pass the check as seldom as it promises") {
  // 2^-16 of 2^17 tries is 2 of each kind.
  const auto wrong = wrong_messages(1 << 17);
  CHECK(*std::max_element(wrong.begin(), wrong.end()) <= 8);
  CHECK(wrong[0] + wrong[1] + wrong[2] >= 1);
}

TEST_CASE("the rate of wrong messages, measured closely", "[.measure]") {
  const auto wrong = wrong_messages(1 << 23);
  WARN("of 2^23 tries each: keys " << wrong[0] << ", swaps " << wrong[1] << ", shuffles "
                                   << wrong[2]);
  CHECK(*std::max_element(wrong.begin(), wrong.end()) <= 128);
}
