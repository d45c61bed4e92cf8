// The paper's propositions on flat lists, and its definitions worked bit by bit.
#include <algorithm>

#include "generators.hpp"
#include "hf/hf.hpp"
#include "support/catch.hpp"

using hf::Natural;
using hf::Naturals;
using hf::SmallNaturals;
using support::power_of_two;

namespace {

constexpr int trials = 300;

bool bit(const Natural& n, std::size_t position) {
  return mpz_tstbit(n.get_mpz_t(), position) != 0;
}

}  // namespace

TEST_CASE("sets and naturals are in bijection") {
  support::Generator random(1);
  for (int trial = 0; trial < trials; ++trial) {
    const Natural n = random.natural(400);
    CAPTURE(n);
    CHECK(hf::from_set(hf::to_set(n)) == n);

    SmallNaturals members = random.permutation(300);
    members.resize(random.below(40));
    Natural sum;
    for (const auto member : members) sum += power_of_two(member);
    CHECK(hf::from_set(members) == sum);
    std::sort(members.begin(), members.end());
    CHECK(hf::to_set(sum) == members);
  }
}

TEST_CASE("functions and sets are in bijection, with members of any size") {
  support::Generator random(2);
  for (int trial = 0; trial < trials; ++trial) {
    const Naturals function = random.naturals(random.below(12), 200);
    CAPTURE(function);
    CHECK(hf::set_to_function(hf::function_to_set(function)) == function);

    Naturals set = hf::widen(random.permutation(50));
    set.resize(random.below(20));
    for (auto& member : set) member = member * member * member << trial;
    const Naturals from_shuffled = hf::set_to_function(set);
    std::sort(set.begin(), set.end());
    CHECK(hf::function_to_set(from_shuffled) == set);
  }
}

TEST_CASE("functions and naturals are in bijection, by way of sets") {
  support::Generator random(3);
  for (int trial = 0; trial < trials; ++trial) {
    const Natural n = random.natural(400);
    const SmallNaturals function = random.small_naturals(random.below(30), 1 + trial);
    CAPTURE(n, function);
    CHECK(hf::from_function(hf::to_function(n)) == n);
    CHECK(hf::to_function(hf::from_function(function)) == function);
    CHECK(hf::widen(hf::to_function(n)) == hf::set_to_function(hf::widen(hf::to_set(n))));
  }
}

TEST_CASE("runs and naturals are in bijection") {
  support::Generator random(4);
  for (int trial = 0; trial < trials; ++trial) {
    const Natural n = random.natural(400);
    const SmallNaturals runs = random.small_naturals(random.below(30), 1 + trial);
    CAPTURE(n, runs);
    CHECK(hf::from_runs(hf::to_runs(n)) == n);
    CHECK(hf::to_runs(hf::from_runs(runs)) == runs);

    hf::Bits bits;
    for (std::size_t i = 0; i < runs.size(); ++i) {
      bits.insert(bits.end(), runs[i] + 1, (runs.size() - i) % 2 == 1);
    }
    CHECK(hf::runs_to_bits(runs) == bits);
    CHECK(hf::bits_to_runs(bits) == runs);
  }
}

TEST_CASE("a tuple's members take the bits in turn") {
  support::Generator random(5);
  const std::size_t size = GENERATE(1, 2, 3, 7, 31, 63, 64, 65, 127, 128, 129, 200);
  for (int trial = 0; trial < 20; ++trial) {
    const Natural n = random.natural(size * 200);
    Naturals dealt(size);
    for (std::size_t i = 0; i < hf::bit_length(n); ++i) {
      if (bit(n, i)) mpz_setbit(dealt[i % size].get_mpz_t(), i / size);
    }
    CAPTURE(size, n);
    CHECK(hf::to_tuple(size, n) == dealt);
    CHECK(hf::from_tuple(dealt) == n);

    const Naturals uneven = random.naturals(size, 200);
    CHECK(hf::to_tuple(size, hf::from_tuple(uneven)) == uneven);
  }
}

TEST_CASE("both pairings are bijections") {
  support::Generator random(6);
  for (int trial = 0; trial < trials; ++trial) {
    const Natural n = random.natural(400);
    const Natural y = random.natural(400);
    const std::size_t x = random.below(300);
    CAPTURE(n, x, y);
    CHECK(std::apply(hf::from_pair, hf::to_pair(n)) == n);
    CHECK(hf::to_pair(hf::from_pair(n, y)) == std::pair(n, y));
    CHECK(std::apply(hf::from_pepis_pair, hf::to_pepis_pair(n)) == n);
    const Natural paired = power_of_two(x) * (2 * y + 1) - 1;
    CHECK(hf::from_pepis_pair(x, y) == paired);
    CHECK(hf::to_pepis_pair(paired) == std::pair(Natural(x), y));
  }
}

TEST_CASE("sized tuples and naturals are in bijection, but for the paper's [0]") {
  support::Generator random(7);
  for (int trial = 0; trial < trials; ++trial) {
    const Natural n = random.natural(400);
    const Naturals list = random.naturals(random.below(6), trial % 100);
    CAPTURE(n, list);
    CHECK(hf::from_sized_tuple(hf::to_sized_tuple(n)) == n);
    CHECK(hf::from_sized_tuple_bijective(hf::to_sized_tuple_bijective(n)) == n);
    const Natural bijective = hf::from_sized_tuple_bijective(list);
    CHECK(hf::to_sized_tuple_bijective(bijective) == list);
    if (bijective <= 1) continue;
    CHECK(hf::from_sized_tuple(list) == bijective - 1);
    CHECK(hf::to_sized_tuple(bijective - 1) == list);
  }
}

TEST_CASE("a Lehmer code determines its permutation") {
  support::Generator random(8);
  for (int trial = 0; trial < trials; ++trial) {
    const hf::Permutation order = random.permutation(random.below(80));
    CAPTURE(order);
    CHECK(hf::from_lehmer_code(hf::to_lehmer_code(order)) == order);

    hf::Factoradic code(order.size());
    for (std::size_t i = 0; i < code.size(); ++i) code[i] = random.below(code.size() - i);
    CHECK(hf::to_lehmer_code(hf::from_lehmer_code(code)) == code);
  }
}

TEST_CASE("permutations and naturals are in bijection") {
  support::Generator random(9);
  for (int trial = 0; trial < trials; ++trial) {
    const Natural n = random.natural(400);
    const hf::Permutation order = random.permutation(random.below(80));
    CAPTURE(n, order);
    CHECK(hf::from_permutation(hf::to_permutation(n)) == n);
    CHECK(hf::to_permutation(hf::from_permutation(order)) == order);
  }
}

TEST_CASE("digits are those of repeated division") {
  support::Generator random(10);
  for (int trial = 0; trial < trials; ++trial) {
    const Natural base = 2 + random.natural(trial % 2 == 0 ? 4 : 150);
    Natural power;
    mpz_pow_ui(power.get_mpz_t(), base.get_mpz_t(), random.below(40));
    for (const Natural& n : Naturals{random.natural(600), power - 1, power}) {
      Naturals digits = {n % base};
      for (Natural rest = n / base; rest > 0; rest /= base) digits.emplace_back(rest % base);
      CAPTURE(base, n);
      CHECK(hf::to_digits(base, n) == digits);
      digits.resize(digits.size() + random.below(3));
      CHECK(hf::from_digits(base, digits) == n);
    }
  }
  CHECK(hf::from_digits(10, {}) == 0);
}

TEST_CASE("bit lists are padded on request") {
  CHECK(hf::to_bits(0) == hf::Bits{false});
  CHECK(hf::to_bits(0, 0).empty());
  CHECK(hf::to_bits(6, 5) == hf::Bits{false, true, true, false, false});
  CHECK(hf::to_bits(6, 2) == hf::Bits{false, true, true});
  support::Generator random(11);
  for (int trial = 0; trial < trials; ++trial) {
    const Natural n = random.natural(300);
    CHECK(hf::from_bits(hf::to_bits(n, trial)) == n);
  }
}

TEST_CASE("flat codecs refuse what the paper's program ranks wrongly") {
  using hf::DomainError;
  CHECK_THROWS_AS(hf::from_set(SmallNaturals{1, 1}), DomainError);
  CHECK_THROWS_AS(hf::set_to_function(Naturals{3, 1, 3}), DomainError);
  CHECK_THROWS_AS(hf::from_factoradic(SmallNaturals{0, 5}), DomainError);
  CHECK_THROWS_AS(hf::from_permutation(SmallNaturals{0, 2}), DomainError);
  CHECK_THROWS_AS(hf::unrank_permutation(5, 120), DomainError);
  CHECK_THROWS_AS(hf::from_digits(10, Naturals{1, 10}), DomainError);
  CHECK_THROWS_AS(hf::to_digits(1, 5), DomainError);
  CHECK_THROWS_AS(hf::bits_to_runs({true, false}), DomainError);
  CHECK_THROWS_AS(hf::to_tuple(0, 5), DomainError);
  CHECK_THROWS_AS(hf::from_tuple({}), DomainError);
}

TEST_CASE("flat codecs refuse negative numbers") {
  using hf::DomainError;
  const Naturals negative = {1, -1};
  CHECK_THROWS_AS(hf::to_set(-1), DomainError);
  CHECK_THROWS_AS(hf::to_function(-1), DomainError);
  CHECK_THROWS_AS(hf::to_runs(-1), DomainError);
  CHECK_THROWS_AS(hf::to_bits(-1), DomainError);
  CHECK_THROWS_AS(hf::to_digits(10, -1), DomainError);
  CHECK_THROWS_AS(hf::to_pair(-1), DomainError);
  CHECK_THROWS_AS(hf::to_pepis_pair(-1), DomainError);
  CHECK_THROWS_AS(hf::to_sized_tuple(-1), DomainError);
  CHECK_THROWS_AS(hf::to_sized_tuple_bijective(-1), DomainError);
  CHECK_THROWS_AS(hf::from_pepis_pair(-1, 1), DomainError);
  CHECK_THROWS_AS(hf::from_pepis_pair(1, -1), DomainError);
  CHECK_THROWS_AS(hf::from_tuple(negative), DomainError);
  CHECK_THROWS_AS(hf::from_digits(10, negative), DomainError);
  CHECK_THROWS_AS(hf::function_to_set(negative), DomainError);
  CHECK_THROWS_AS(hf::set_to_function(negative), DomainError);
  CHECK_THROWS_AS(hf::narrow(negative), DomainError);
}
