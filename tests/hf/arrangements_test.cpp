#include "hf/arrangements.hpp"

#include <future>

#include "either_code.hpp"
#include "hf/error.hpp"
#include "order_oracle.hpp"
#include "support/catch.hpp"

using hf::Arrangements;
using hf::Natural;
using oracle::Items;

namespace {

/// The counts of `size` items that start a new value wherever `cuts` has a one.
Items counts_from_cuts(unsigned size, unsigned cuts) {
  Items counts{1};
  for (unsigned i = 0; i + 1 < size; ++i) {
    if ((cuts >> i & 1) != 0) counts.push_back(0);
    ++counts.back();
  }
  return counts;
}

void check_every_arrangement(const Items& counts) {
  const Arrangements arrangements(counts);
  Items items = oracle::sorted_items(counts);
  Natural rank = 0;
  bool agrees = true;
  do {
    agrees = arrangements.unrank(rank) == items && arrangements.rank(items) == rank;
    ++rank;
  } while (agrees && std::next_permutation(items.begin(), items.end()));
  CAPTURE(counts, items);
  REQUIRE(agrees);
  REQUIRE(arrangements.count() == rank);
}

void check_against_oracle(const Items& counts) {
  const Arrangements arrangements(counts);
  CAPTURE(arrangements.size(), counts.size());
  REQUIRE(arrangements.count() == oracle::count(counts));
  unsigned number = 0;
  for (const Items& items : oracle::boundary_cases(counts, 1)) {
    CAPTURE(number++);
    const Natural rank = oracle::rank(counts, items);
    REQUIRE((arrangements.rank(items) == rank));
    REQUIRE((arrangements.unrank(rank) == items));
  }
}

/// `values` values that occur once, but for one in the middle that occurs `repeats` times.
Items one_common_value(std::uint32_t values, std::uint32_t repeats) {
  Items counts(values, 1);
  counts[values / 2] = repeats;
  return counts;
}

}  // namespace

TEST_CASE("arrangements follow std::next_permutation for every pattern of repeats") {
  WITH_EITHER_CODE();
  for (unsigned size = 1; size <= 7; ++size) {
    for (unsigned cuts = 0; cuts < 1U << (size - 1); ++cuts) {
      check_every_arrangement(counts_from_cuts(size, cuts));
    }
  }
}

TEST_CASE("a value may have a count of zero, and a multiset may be empty") {
  WITH_EITHER_CODE();
  for (const Items& counts :
       {Items{}, Items{0}, Items{0, 0}, Items{0, 1, 1, 0, 1}, Items{2, 0, 3}}) {
    check_every_arrangement(counts);
  }
  Items sparse(5000);
  sparse[15] = sparse[16] = sparse[4095] = sparse[4096] = sparse[4999] = 1;
  check_every_arrangement(sparse);
}

TEST_CASE("MISSISSIPPI is the 13,737th of its 34,650 anagrams") {
  const Arrangements anagrams({4, 1, 2, 4});  // I, M, P, S
  CHECK(anagrams.count() == 34650);
  CHECK(anagrams.rank(Items{1, 0, 3, 3, 0, 3, 3, 0, 2, 2, 0}) == 13736);
}

TEST_CASE("arrangements of many sizes agree with the plain method") {
  WITH_EITHER_CODE();
  for (const std::uint32_t values : {1, 2, 3, 15, 16, 17, 52, 64, 65, 255, 256, 257, 600}) {
    for (const std::uint32_t repeats : {1, 2, 5}) check_against_oracle(Items(values, repeats));
  }
  check_against_oracle(Items(2, 1500));
  check_against_oracle(Items(100, 30));
}

TEST_CASE("skewed multisets agree with the plain method") {
  WITH_EITHER_CODE();
  check_against_oracle({1, 5000});
  check_against_oracle({5000, 1});
  check_against_oracle({5000});
  check_against_oracle({30, 6000, 30});
  check_against_oracle(one_common_value(100, 9900));
  check_against_oracle(one_common_value(400, 3000));
  check_against_oracle(one_common_value(4200, 2));
  check_against_oracle({2048, 1024, 512, 256, 128, 64, 32, 16, 8, 4, 2, 1});
}

TEST_CASE("ranks at any distance from a boundary come back") {
  WITH_EITHER_CODE();
  std::mt19937 random(7);
  for (unsigned round = 0; round < 300; ++round) {
    Items counts(2 + random() % 300);
    const std::size_t most = 2 + random() % (4000 / counts.size());
    for (std::uint32_t& count : counts) {
      const std::size_t bound = 1 + random() % most;
      count = static_cast<std::uint32_t>(random() % bound);
    }
    const Arrangements arrangements(counts);
    Items items = oracle::shuffled_items(counts, round);
    std::sort(items.begin() + random() % (items.size() + 1), items.end());
    const Natural boundary = arrangements.rank(items);
    const Natural distance = Natural(1) << random() % hf::bit_length(arrangements.count());
    for (const Natural& rank :
         std::vector<Natural>{boundary - distance, boundary - 1, boundary, boundary + distance}) {
      if (rank < 0 || rank >= arrangements.count()) continue;
      CAPTURE(round);
      REQUIRE((arrangements.rank(arrangements.unrank(rank)) == rank));
    }
  }
}

TEST_CASE("lists that are long enough for several threads", "[threads]") {
  WITH_EITHER_CODE();
  const Items counts = GENERATE(Items(20'000, 1), Items(10'000, 2), Items(100, 350));
  const Arrangements arrangements(counts);
  const std::vector<Items> cases = oracle::boundary_cases(counts, 2);
  REQUIRE((arrangements.rank(cases[0]) == oracle::rank(counts, cases[0])));
  for (const Items& items : cases)
    REQUIRE((arrangements.unrank(arrangements.rank(items)) == items));
}

// The residues are those of oracle::rank, which takes too long at this size to run each time.
TEST_CASE("lists of over 2^16 items have the plain method's ranks", "[threads]") {
  WITH_EITHER_CODE();
  Items names(70'000, 1);
  for (std::uint32_t value = 0; value < names.size(); value += 37) names[value] = value % 5;
  names[500] = 90;
  for (const auto& [counts, residue] : std::vector<std::pair<Items, unsigned>>{
           {Items(70'000, 1), 936796710}, {names, 645422881}, {Items(100, 700), 708646247}}) {
    const Items sorted = oracle::sorted_items(counts);
    Items items;
    for (std::uint64_t i = 1; i <= sorted.size(); ++i) {
      items.push_back(sorted[static_cast<std::size_t>(i * 48'271 % sorted.size())]);
    }
    const Arrangements arrangements(counts);
    const Natural rank = arrangements.rank(items);
    CHECK((arrangements.count() == oracle::count(counts)));
    CHECK(rank % 1'000'000'007 == residue);
    CHECK((arrangements.unrank(rank) == items));
  }
}

TEST_CASE("a wrong item in either half of a long list is refused", "[threads]") {
  WITH_EITHER_CODE();
  const Items counts = GENERATE(Items(5000, 2), Items(10, 1000));
  const Arrangements arrangements(counts);
  const Items sorted = oracle::sorted_items(counts);
  for (const std::size_t position : {3000, 9999}) {
    for (const std::uint32_t wrong : {0U, sorted[6000], sorted.back() + 1, 0xffffffff}) {
      Items items = sorted;
      items[position] = wrong;
      CHECK_THROWS_AS(arrangements.rank(items), hf::DomainError);
    }
  }
}

TEST_CASE("one object serves several threads from its first use", "[threads]") {
  const Items counts = GENERATE(Items(9000, 1), Items(3000, 3));
  const Arrangements arrangements(counts);
  std::vector<std::future<bool>> results;
  results.reserve(4);
  for (unsigned seed = 0; seed < 4; ++seed) {
    results.push_back(std::async(std::launch::async, [&, seed] {
      const Items items = oracle::shuffled_items(counts, seed);
      return arrangements.unrank(arrangements.rank(items)) == items;
    }));
  }
  for (auto& result : results) CHECK(result.get());
}

TEST_CASE("arrangements refuse what is outside their domain") {
  WITH_EITHER_CODE();
  const Arrangements distinct({1, 1, 1});
  const Arrangements repeated({2, 0, 1});
  for (const Arrangements& arrangements : {distinct, repeated}) {
    CHECK_THROWS_AS(arrangements.unrank(-1), hf::DomainError);
    CHECK_THROWS_AS(arrangements.unrank(arrangements.count()), hf::DomainError);
    for (const Items& items : {Items{}, Items{0, 2}, Items{0, 0, 1, 2}, Items{0, 0, 0},
                               Items{0, 2, 3}, Items{0, 2, 0xffffffff}}) {
      CHECK_THROWS_AS(arrangements.rank(items), hf::DomainError);
    }
  }
  CHECK_THROWS_AS(repeated.rank(Items{0, 1, 2}), hf::DomainError);
  CHECK_THROWS_AS(Arrangements({hf::max_items, 1}), hf::LimitError);
  CHECK_THROWS_AS(Arrangements({0xffffffff, 2}), hf::LimitError);
}

TEST_CASE("the arrangements without some items are those of the counts that are left") {
  using Values = std::vector<std::uint32_t>;
  const hf::Arrangements mississippi({4, 1, 2, 4});
  const hf::Arrangements ississipi = mississippi.without(Values{1, 2});
  CHECK(ississipi.size() == 9);
  CHECK(ississipi.count() == 630);
  CHECK(ississipi.unrank(629) == Values{2, 2, 2, 2, 1, 0, 0, 0, 0});
  CHECK(hf::Arrangements({2, 1, 1}).without(Values{0}).unrank(3) == Values{1, 2, 0});
  CHECK_THROWS_AS(mississippi.without(Values{1, 1}), hf::DomainError);
  CHECK_THROWS_AS(mississippi.without(Values{4}), hf::DomainError);

  const hf::Arrangements shorter = hf::Arrangements(Values(3000, 1)).without(Values{7, 2999});
  const hf::Arrangements fresh(Values(2998, 1));
  const hf::Natural rank = fresh.count() / 7 * 5;
  CHECK(shorter.count() == fresh.count());
  CHECK(shorter.unrank(rank) == fresh.unrank(rank));
  CHECK(shorter.rank(fresh.unrank(rank)) == rank);
}
