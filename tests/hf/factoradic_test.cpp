#include "hf/factoradic.hpp"

#include "hf/error.hpp"
#include "order_oracle.hpp"
#include "support/catch.hpp"

using hf::Factoradic;
using hf::FactorialSplit;
using hf::Natural;

namespace {

void check_against_long_division(const Natural& n) {
  Factoradic digits{0};
  for (Natural rest = n; rest > 0;) {
    const auto digit = mpz_tdiv_q_ui(rest.get_mpz_t(), rest.get_mpz_t(), digits.size() + 1);
    digits.push_back(static_cast<std::uint32_t>(digit));
  }
  CAPTURE(digits.size());
  REQUIRE((hf::to_factoradic(n) == digits));
  REQUIRE((hf::from_factoradic(digits) == n));
  std::reverse(digits.begin(), digits.end());
  REQUIRE((hf::to_factoradic_descending(n) == digits));
  REQUIRE((hf::from_factoradic_descending(digits) == n));
}

}  // namespace

TEST_CASE("factoradics agree with long division") {
  for (unsigned n = 0; n < 800; ++n) check_against_long_division(n);
  for (unsigned bits = 10; bits < 40'000; bits += 1 + bits / 20) {
    const Natural power = Natural(1) << bits;
    check_against_long_division(power - 1);
    check_against_long_division(oracle::random_below(power, bits));
  }
}

TEST_CASE("factoradics gain a digit exactly at each factorial") {
  for (unsigned k = 2; k < 600; ++k) {
    check_against_long_division(Natural::factorial(k) - 1);
    check_against_long_division(Natural::factorial(k));
  }
}

TEST_CASE("a factoradic may have high zeros") {
  CHECK(hf::from_factoradic(Factoradic{0, 1, 2, 0, 0}) == 5);
  CHECK(hf::from_factoradic_descending(Factoradic{0, 0, 2, 1, 0}) == 5);
  CHECK(hf::from_factoradic(Factoradic(1000)) == 0);
}

TEST_CASE("factorial sums add up the factorials, and split at each sum") {
  Natural sum = 0;
  for (unsigned size = 0; size < 500; ++size) {
    CAPTURE(size);
    const Natural factorial = Natural::factorial(size);
    REQUIRE(hf::factorial_sum(size) == sum);
    for (const Natural& rank :
         std::vector<Natural>{0, factorial - 1, oracle::random_below(factorial, size)}) {
      REQUIRE((hf::split_factorial_sum(sum + rank) == FactorialSplit{size, rank}));
    }
    sum += factorial;
  }
}

TEST_CASE("digits out of range, negatives and sizes past the limit are refused") {
  CHECK_THROWS_WITH(hf::from_factoradic(Factoradic{0, 5}), ContainsSubstring("at most 1"));
  for (const Factoradic& digits : {Factoradic{}, Factoradic{1}, Factoradic{0, 2, 0}}) {
    CHECK_THROWS_AS(hf::from_factoradic(digits), hf::DomainError);
    CHECK_THROWS_AS(hf::from_factoradic_descending(digits), hf::DomainError);
  }
  CHECK_THROWS_AS(hf::to_factoradic(-1), hf::DomainError);
  CHECK_THROWS_AS(hf::split_factorial_sum(-1), hf::DomainError);
  CHECK_THROWS_AS(hf::factorial_sum(hf::max_items + 1), hf::LimitError);
  CHECK_THROWS_AS(hf::from_factoradic(Factoradic(hf::max_items + 1)), hf::LimitError);
  CHECK_THROWS_AS(hf::to_factoradic(Natural(1) << 218'200'000), hf::LimitError);
}
