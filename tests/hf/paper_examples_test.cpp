// Every example that the paper prints, in its order and in both directions.
#include "hf/hf.hpp"
#include "support/catch.hpp"

using hf::Natural;
using hf::Naturals;
using hf::SmallNaturals;

TEST_CASE("the paper's Pepis pairs") {
  const auto check = [](const Natural& x, const Natural& y, const Natural& n) {
    CHECK(hf::from_pepis_pair(x, y) == n);
    CHECK(hf::to_pepis_pair(n) == std::pair(x, y));
  };
  check(1, 10, 41);
  check(10, 1, 3071);
  const Naturals table = {0, 2, 4, 6, 1, 5, 9, 13, 3, 11, 19, 27, 7, 23, 39, 55};
  for (std::size_t i = 0; i < table.size(); ++i) check(i / 4, i % 4, table[i]);
}

TEST_CASE("the paper's tuple and bits") {
  CHECK(hf::to_tuple(3, 42) == Naturals{2, 1, 2});
  CHECK(hf::from_tuple(Naturals{2, 1, 2}) == 42);
  CHECK(hf::to_bits(2) == hf::Bits{false, true});
  CHECK(hf::from_bits({false, true}) == 2);
  CHECK(hf::to_bits(1) == hf::Bits{true});
  CHECK(hf::from_bits({true}) == 1);
}

TEST_CASE("the paper's functions as tuples") {
  const Naturals function = {1, 0, 2, 1, 3};
  CHECK(hf::from_sized_tuple(function) == 21295);
  CHECK(hf::to_sized_tuple(21295) == function);
  CHECK(hf::from_sized_tuple_bijective(function) == 21296);
  CHECK(hf::to_sized_tuple_bijective(21296) == function);

  const std::vector<std::string> table = {"[0]", "[0,0]",     "[1]", "[0,0,0]",    "[2]", "[1,0]",
                                          "[3]", "[0,0,0,0]", "[4]", "[0,1]",      "[5]", "[1,0,0]",
                                          "[6]", "[1,1]",     "[7]", "[0,0,0,0,0]"};
  for (std::size_t n = 0; n < table.size(); ++n) {
    const Naturals list = hf::parse_naturals(table[n]);
    CHECK(hf::to_sized_tuple_bijective(n + 1) == list);
    CHECK(hf::from_sized_tuple_bijective(list) == n + 1);
    if (n == 0) continue;  // The table has [0] where the program has [].
    CHECK(hf::to_sized_tuple(n) == list);
    CHECK(hf::from_sized_tuple(list) == n);
  }
  CHECK(hf::to_sized_tuple(0).empty());
  CHECK(hf::to_sized_tuple_bijective(0).empty());
  CHECK_THROWS_AS(hf::from_sized_tuple(Naturals{0}), hf::DomainError);
}

TEST_CASE("the paper's functions as sets") {
  CHECK(hf::function_to_set(Naturals{1, 0, 2, 1, 2}) == Naturals{1, 2, 5, 7, 10});
  CHECK(hf::set_to_function(Naturals{1, 2, 5, 7, 10}) == Naturals{1, 0, 2, 1, 2});
  CHECK(hf::to_function(2008) == SmallNaturals{3, 0, 1, 0, 0, 0, 0});
  CHECK(hf::from_function(SmallNaturals{3, 0, 1, 0, 0, 0, 0}) == 2008);
}

TEST_CASE("the paper's trees") {
  const auto check = [](auto* unrank, auto* rank, const Natural& n, int ulimit, const char* text) {
    CHECK(unrank(n, ulimit) == hf::parse_tree(text));
    CHECK(rank(hf::parse_tree(text), ulimit) == n);
  };
  check(hf::to_hereditary_function, hf::from_hereditary_function, 42, 0, "[[[]], [[]], [[]]]");
  check(hf::to_hereditary_tuple, hf::from_hereditary_tuple, 42, 0, "[[[[], [], []], []]]");
  check(hf::to_hereditary_runs, hf::from_hereditary_runs, 42, 0, "[[], [], [], [], [], []]");
  check(hf::to_hereditary_function, hf::from_hereditary_function, 1234567890, 10,
        "[3, 2, 0, 1, 7, 0, 1, 2, 0, 2, 2]");
  check(hf::to_hereditary_permutation, hf::from_hereditary_permutation, 42, 0,
        "[[], [[], [[]]], [[[]], []], [[]], [[], [[]], [[], [[]]]]]");
}

TEST_CASE("the paper's factoradics") {
  CHECK(hf::to_factoradic(42) == hf::Factoradic{0, 0, 0, 3, 1});
  CHECK(hf::from_factoradic(hf::Factoradic{0, 0, 0, 3, 1}) == 42);
  CHECK(hf::to_factoradic_descending(42) == hf::Factoradic{1, 3, 0, 0, 0});
  CHECK(hf::from_factoradic_descending(hf::Factoradic{1, 3, 0, 0, 0}) == 42);
}

TEST_CASE("the paper's permutations") {
  const hf::Permutation five = {1, 4, 0, 2, 3};
  CHECK(hf::unrank_permutation(5, 42) == five);
  CHECK(hf::rank_permutation(five) == 42);
  CHECK(hf::to_lehmer_code(five) == hf::Factoradic{1, 3, 0, 0, 0});  // By later positions.

  const hf::Permutation eight = {0, 3, 6, 5, 4, 7, 1, 2};
  CHECK(hf::unrank_permutation(8, 2008) == eight);
  CHECK(hf::rank_permutation(eight) == 2008);

  const hf::Permutation seven = {1, 4, 3, 2, 0, 5, 6};
  CHECK(hf::to_permutation(2008) == seven);
  CHECK(hf::from_permutation(seven) == 2008);
}
