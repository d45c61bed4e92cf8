// Small inputs with huge results, and large inputs that are within the limits.
#include "generators.hpp"
#include "hf/hf.hpp"
#include "support/catch.hpp"

using hf::Natural;
using hf::Naturals;
using hf::SmallNaturals;
using support::nested;
using support::power_of_two;

namespace {

const auto bits_limit = ContainsSubstring("2^30 bits");
const auto items_limit = ContainsSubstring("10 million items");
const auto depth_limit = ContainsSubstring("10,000 levels");

}  // namespace

TEST_CASE("a natural of more than max_bits bits is refused") {
  const Natural huge("99999999999999");
  CHECK_THROWS_WITH(hf::narrow(Naturals{huge}), bits_limit);
  CHECK_THROWS_WITH(hf::from_set(SmallNaturals{hf::max_bits}), bits_limit);
  CHECK_THROWS_WITH(hf::from_set(SmallNaturals{UINT32_MAX}), bits_limit);
  CHECK_THROWS_WITH(hf::from_function(SmallNaturals{UINT32_MAX, 0}), bits_limit);
  CHECK_THROWS_WITH(hf::from_runs(SmallNaturals{hf::max_bits - 1, 0}), bits_limit);
  CHECK_THROWS_WITH(hf::from_pepis_pair(huge, 0), bits_limit);
  CHECK_THROWS_WITH(hf::from_pepis_pair(hf::max_bits - 1, 1), bits_limit);

  Naturals lopsided(100'000, 1);
  lopsided[0] = power_of_two(100'000);
  CHECK_THROWS_WITH(hf::from_tuple(lopsided), bits_limit);
  CHECK_THROWS_WITH(hf::from_sized_tuple(lopsided), bits_limit);
  CHECK_THROWS_WITH(hf::function_to_set(lopsided), bits_limit);
  CHECK_THROWS_WITH(hf::from_digits(power_of_two(100'001), lopsided), bits_limit);

  CHECK(hf::bit_length(hf::from_hereditary_set(hf::parse_tree(nested(7)))) == 65537);
  CHECK_THROWS_WITH(hf::from_hereditary_set(hf::parse_tree(nested(9))), bits_limit);
  CHECK_THROWS_WITH(hf::from_hereditary_function(hf::parse_tree(nested(9))), bits_limit);
  CHECK_THROWS_WITH(hf::from_hereditary_runs(hf::parse_tree(nested(9, "[],[]"))), bits_limit);
}

TEST_CASE("a natural of exactly max_bits bits is allowed") {
  const SmallNaturals top = {hf::max_bits - 1};
  CHECK(hf::to_set(hf::from_set(top)) == top);
}

TEST_CASE("a list may have max_items items, and no more") {
  const Natural ones = power_of_two(hf::max_items) - 1;
  const Natural alternating = power_of_two(hf::max_items + 1) / 3;
  CHECK(hf::to_set(ones).size() == hf::max_items);
  CHECK(hf::to_function(ones).size() == hf::max_items);
  CHECK(hf::to_runs(alternating).size() == hf::max_items);
  CHECK(hf::to_bits(ones).size() == hf::max_items);

  CHECK_THROWS_WITH(hf::to_set(2 * ones + 1), items_limit);
  CHECK_THROWS_WITH(hf::to_function(2 * ones + 1), items_limit);
  CHECK_THROWS_WITH(hf::to_runs(2 * alternating + 1), items_limit);
  CHECK_THROWS_WITH(hf::to_bits(ones + 1), items_limit);
  CHECK_THROWS_WITH(hf::to_digits(2, 2 * ones + 1), items_limit);
  CHECK_THROWS_WITH(hf::to_sized_tuple(ones), items_limit);
  CHECK_THROWS_WITH(hf::to_tuple(hf::max_items + 1, 0), items_limit);
  CHECK_THROWS_WITH(hf::to_hereditary_tuple(ones), items_limit);
  CHECK_THROWS_WITH(hf::parse_naturals("[0" + std::string(hf::max_items, ',')), items_limit);
}

TEST_CASE("the tree of tuples of 2^k may be max_depth levels deep, and no more") {
  const Natural deepest = power_of_two(hf::max_depth - 2);
  const hf::Tree tree = hf::to_hereditary_tuple(deepest);
  CHECK((hf::to_string(tree) == nested(hf::max_depth - 1, "[],[]")));
  CHECK((hf::from_hereditary_tuple(tree) == deepest));

  CHECK_THROWS_WITH(hf::to_hereditary_tuple(2 * deepest), depth_limit);
  CHECK_THROWS_WITH(hf::to_hereditary_tuple(power_of_two(100'000'000)), depth_limit);
  CHECK_THROWS_WITH(hf::to_hereditary_tuple(power_of_two(100'000'000) - 5, 5), depth_limit);
  CHECK_THROWS_WITH(hf::to_hereditary_tuple_bijective(power_of_two(100'000'000) - 1), depth_limit);
}

TEST_CASE("a user's transformer is held to the limits too") {
  struct Countdown {
    std::size_t copies;
    [[nodiscard]] Naturals unrank(const Natural& n) const {
      return n == 0 ? Naturals() : Naturals(copies, n - 1);
    }
    [[nodiscard]] Natural rank(const Naturals& list) const {
      return list.empty() ? Natural(0) : Natural(list[0] + 1);
    }
  };
  const hf::Tree deepest = hf::unrank_tree(Countdown{2}, hf::max_depth - 1);
  CHECK(deepest.depth() == hf::max_depth);
  CHECK(hf::rank_tree(Countdown{2}, deepest) == hf::max_depth - 1);
  CHECK_THROWS_WITH(hf::unrank_tree(Countdown{1}, hf::max_depth), depth_limit);
  CHECK_THROWS_WITH(hf::unrank_tree(Countdown{100}, power_of_two(1'000'000)), bits_limit);
}
