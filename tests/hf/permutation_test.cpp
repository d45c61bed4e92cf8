#include "hf/permutation.hpp"

#include "either_code.hpp"
#include "hf/error.hpp"
#include "order_oracle.hpp"
#include "support/catch.hpp"

using hf::Natural;
using hf::Permutation;
using oracle::Items;

namespace {

Permutation identity(std::size_t size) {
  return oracle::sorted_items(Items(size, 1));
}

Items plain_lehmer_code(const Permutation& permutation) {
  Items code;
  for (auto item = permutation.begin(); item != permutation.end(); ++item) {
    code.push_back(static_cast<std::uint32_t>(std::count_if(
        item, permutation.end(), [&](std::uint32_t later) { return later < *item; })));
  }
  return code;
}

}  // namespace

TEST_CASE("permutations come by size, then as std::next_permutation has them") {
  WITH_EITHER_CODE();
  Natural n = 0;
  for (std::size_t size = 0; size <= 6; ++size) {
    Permutation permutation = identity(size);
    Natural rank = 0;
    do {
      REQUIRE(hf::unrank_permutation(size, rank) == permutation);
      REQUIRE(hf::rank_permutation(permutation) == rank++);
      REQUIRE(hf::to_permutation(n) == permutation);
      REQUIRE(hf::from_permutation(permutation) == n++);
    } while (std::next_permutation(permutation.begin(), permutation.end()));
    REQUIRE_THROWS_AS(hf::unrank_permutation(size, rank), hf::DomainError);
  }
}

TEST_CASE("a Lehmer code counts the later items that are smaller") {
  WITH_EITHER_CODE();
  for (const std::size_t size : {0, 1, 2, 16, 17, 63, 64, 65, 256, 257, 1000, 1024, 1025}) {
    const Permutation permutation = oracle::shuffled_items(Items(size, 1), 3);
    CHECK(hf::to_lehmer_code(permutation) == plain_lehmer_code(permutation));
    CHECK(hf::from_lehmer_code(plain_lehmer_code(permutation)) == permutation);
  }
}

TEST_CASE("permutations of many sizes agree with the plain method") {
  WITH_EITHER_CODE();
  const std::size_t size = GENERATE(20, 21, 34, 35, 52, 63, 64, 65, 255, 256, 454, 455, 1000, 4097);
  const Items counts(size, 1);
  const Natural sum = hf::factorial_sum(size);
  unsigned number = 0;
  for (const Permutation& permutation : oracle::boundary_cases(counts, 4)) {
    CAPTURE(size, number++);
    const Natural rank = oracle::rank(counts, permutation);
    REQUIRE((hf::rank_permutation(permutation) == rank));
    REQUIRE((hf::unrank_permutation(size, rank) == permutation));
    REQUIRE((hf::from_permutation(permutation) == sum + rank));
    REQUIRE((hf::to_permutation(sum + rank) == permutation));
  }
  const Natural count = Natural::factorial(size);
  for (const unsigned shift : {0, 1, 64, 500, 5000}) {
    CHECK_THROWS_AS(hf::unrank_permutation(size, count << shift), hf::DomainError);
  }
}

TEST_CASE("a small rank of a long permutation moves only its end") {
  WITH_EITHER_CODE();
  Permutation expected = identity(300'000);
  std::reverse(expected.end() - 30, expected.end());
  const Natural rank = Natural::factorial(30) - 1;
  CHECK((hf::unrank_permutation(expected.size(), rank) == expected));
  CHECK(hf::rank_permutation(expected) == rank);
}

TEST_CASE("what is not a permutation or a Lehmer code is refused") {
  WITH_EITHER_CODE();
  for (const std::size_t size : {2, 64, 65, 300}) {
    Items items = identity(size);
    items.back() = 0;
    CHECK_THROWS_WITH(hf::rank_permutation(items), ContainsSubstring("0 is repeated"));
    for (const std::uint32_t large : {static_cast<std::uint32_t>(size), 0xffffffff}) {
      items.back() = large;
      CHECK_THROWS_WITH(hf::rank_permutation(items), ContainsSubstring("is too large"));
      CHECK_THROWS_AS(hf::from_permutation(items), hf::DomainError);
      CHECK_THROWS_AS(hf::to_lehmer_code(items), hf::DomainError);
    }
  }
  CHECK_THROWS_AS(hf::from_lehmer_code(Items{1}), hf::DomainError);
  CHECK_THROWS_AS(hf::from_lehmer_code(Items{0, 2, 0}), hf::DomainError);
  CHECK_THROWS_AS(hf::unrank_permutation(3, -1), hf::DomainError);
  CHECK_THROWS_AS(hf::to_permutation(-1), hf::DomainError);
}

TEST_CASE("permutations past the limit are refused before any work") {
  CHECK_THROWS_AS(hf::unrank_permutation(hf::max_items + 1, 0), hf::LimitError);
  CHECK_THROWS_AS(hf::unrank_permutation(SIZE_MAX, 0), hf::LimitError);
  CHECK_THROWS_AS(hf::rank_permutation(Items(hf::max_items + 1)), hf::LimitError);
  CHECK_THROWS_AS(hf::to_permutation(Natural(1) << 218'200'000), hf::LimitError);
}
