// Products and quotients, against GMP's own.
#include "hf/detail/order/arithmetic.hpp"

#include <algorithm>
#include <array>
#include <cfenv>
#include <vector>

#include "either_code.hpp"
#include "hf/detail/order/division.hpp"
#include "hf/detail/order/thresholds.hpp"

using hf::Natural;
using namespace hf::order;

namespace {

class Numbers {
 public:
  Numbers() { gmp_randinit_lc_2exp_size(random_, 128); }
  Numbers(const Numbers&) = delete;
  Numbers& operator=(const Numbers&) = delete;
  ~Numbers() { gmp_randclear(random_); }

  /// Long stretches of zeros and ones, which make carries travel.
  Natural streaky(std::size_t bits) {
    Natural n;
    mpz_rrandomb(n.get_mpz_t(), random_, bits);
    return n;
  }

  /// One of each kind, all of `bits` bits.
  std::vector<Natural> kinds(std::size_t bits) {
    const Natural top = Natural(1) << (bits - 1);
    Natural even;
    mpz_urandomb(even.get_mpz_t(), random_, bits - 1);
    return {top + even, streaky(bits), 2 * top - 1, top + 1, top};
  }

  std::size_t below(std::size_t bound) { return gmp_urandomm_ui(random_, bound); }

 private:
  gmp_randstate_t random_;
};

bool products_agree(Numbers& numbers, std::size_t a_limbs, std::size_t b_limbs, unsigned threads) {
  const std::vector<Natural> a = numbers.kinds(a_limbs * word_bits);
  const std::vector<Natural> b = numbers.kinds(b_limbs * word_bits);
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (multiply(a[i], b[i], threads) != a[i] * b[i]) return false;
  }
  return multiply(a[0], a[0], threads) == a[0] * a[0];
}

bool quotients_agree(const Natural& quotient, const Natural& divisor, const Natural& remainder) {
  const Natural n = quotient * divisor + remainder;
  const Division division = divide(n, divisor);
  return division.quotient == quotient && division.remainder == remainder &&
         (remainder != 0 || divide_exactly(n, divisor) == quotient);
}

}  // namespace

TEST_CASE("products of every short length are GMP's") {
  WITH_EITHER_CODE();
  Numbers numbers;
  for (std::size_t limbs = 1; limbs <= 270; ++limbs) {
    CAPTURE(limbs);
    REQUIRE(products_agree(numbers, limbs, limbs, 1));
    REQUIRE(products_agree(numbers, limbs, 1 + numbers.below(1200), 1));
  }
  for (const std::size_t limbs : {511, 512, 513, 1024, 1025}) {
    REQUIRE(products_agree(numbers, limbs, 256, 1));
  }
  CHECK(multiply(0, numbers.streaky(50'000)) == 0);
}

TEST_CASE("products of every number of rows are GMP's") {
  WITH_EITHER_CODE();
  Numbers numbers;
  const std::size_t least = std::min<std::size_t>(thresholds().transform_limbs, 400);
  for (std::size_t limbs = 2 * least; limbs <= 2100; limbs += 3) {
    const std::size_t shorter = least + numbers.below(limbs / 2 - least + 1);
    CAPTURE(limbs, shorter);
    REQUIRE(products_agree(numbers, limbs - shorter, shorter, 1));
  }
}

TEST_CASE("long products are GMP's, on any number of threads", "[threads]") {
  WITH_EITHER_CODE();
  Numbers numbers;
  CHECK(products_agree(numbers, 4096, 4096, 1));
  CHECK(products_agree(numbers, 8192, 8193, 2));
  CHECK(products_agree(numbers, 300, 32'000, 3));
  CHECK(products_agree(numbers, 12'345, 9876, 8));
}

TEST_CASE("long products are GMP's in every rounding mode") {
  WITH_EITHER_CODE();
  Numbers numbers;
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    const bool agree = products_agree(numbers, 5000, 3000, 1);
    std::fesetround(FE_TONEAREST);
    CAPTURE(mode);
    CHECK(agree);
  }
}

TEST_CASE("sums of products that share factors are GMP's", "[threads]") {
  WITH_EITHER_CODE();
  Numbers numbers;
  constexpr std::array<std::size_t, 7> lengths{0, 1, 30, 200, 257, 1000, 4000};
  for (unsigned round = 0; round < 150; ++round) {
    std::array<Natural, 5> n;
    for (Natural& factor : n) {
      const std::size_t bits = lengths[numbers.below(lengths.size())] * word_bits;
      factor = round % 2 == 0 ? numbers.streaky(bits) : (Natural(1) << bits) - 1;
    }
    std::array<Natural, 3> results{7, 7, 7};
    const std::array<ProductSum, 3> sums{{{&results[0], &n[0], &n[1], &n[2], &n[3]},
                                          {&results[1], &n[2], &n[4]},
                                          {&results[2], &n[1], &n[1], &n[4], &n[0]}}};
    multiply_all(sums, 1 + round % 3);
    CAPTURE(round);
    REQUIRE((results[0] == n[0] * n[1] + n[2] * n[3]));
    REQUIRE((results[1] == n[2] * n[4]));
    REQUIRE((results[2] == n[1] * n[1] + n[4] * n[0]));
  }
}

TEST_CASE("a quotient and a remainder come back from their sum") {
  WITH_EITHER_CODE();
  Numbers numbers;
  for (const std::size_t divisor_bits : {2, 64, 3999, 4000, 4097, 8192, 80'001}) {
    for (const std::size_t quotient_bits : {2, 3999, 4001, 4096, 8191, 85'000}) {
      CAPTURE(divisor_bits, quotient_bits);
      for (const Natural& divisor : numbers.kinds(divisor_bits)) {
        for (const Natural& quotient : numbers.kinds(quotient_bits)) {
          REQUIRE(quotients_agree(quotient, divisor, 0));
          REQUIRE(quotients_agree(quotient, divisor, 1));
          REQUIRE(quotients_agree(quotient, divisor, divisor - 1));
        }
        REQUIRE(quotients_agree(0, divisor, 0));
        REQUIRE(quotients_agree(0, divisor, divisor - 1));
      }
    }
  }
}
