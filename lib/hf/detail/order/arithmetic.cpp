#include "hf/detail/order/arithmetic.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

#include "hf/detail/limbs.hpp"
#include "hf/detail/order/parallel.hpp"
#include "hf/detail/order/thresholds.hpp"
#include "hf/detail/vector/products.hpp"
#include "hf/detail/vector/schoolbook.hpp"
#include "hf/detail/vector/vector.hpp"

namespace hf::order {
namespace {

using detail::limbs_of;
using Limbs = std::span<const Word>;

/// `threads`, or 1 if products of `bits` bits in all are over before a thread has started.
unsigned threads_that_pay(unsigned threads, std::size_t bits) {
  return bits < min_parallel_bits * thresholds().gain ? 1 : threads;
}

std::size_t size_of(const Natural& n) {
  return mpz_size(n.get_mpz_t());
}

/// The limbs of a positive `n`, from the lowest that is not zero.
Limbs significant_limbs(const Natural& n) {
  return limbs_of(n).subspan(mpz_scan1(n.get_mpz_t(), 0) / word_bits);
}

void multiply_by_transform([[maybe_unused]] std::span<const vector::Sum> sums,
                           [[maybe_unused]] unsigned threads) {
  if constexpr (vector::built) {
    (vector::uses_avx512() ? vector::multiply_by_avx512 : vector::multiply_by_avx2)(sums, threads);
  }
}

void multiply_limbs(std::span<Word> product, Limbs longer, Limbs shorter, unsigned threads) {
  const Thresholds from = thresholds();
  if (shorter.size() >= from.transform_limbs) {
    if (product.size() <= vector::max_transform_limbs) {
      const vector::Sum sum{product, longer, shorter};
      multiply_by_transform({&sum, 1}, threads_that_pay(threads, product.size() * word_bits));
      return;
    }
  } else if constexpr (vector::built) {
    if (shorter.size() >= from.schoolbook_limbs) {
      vector::multiply_schoolbook(product.data(), longer, shorter);
      return;
    }
  }
  mpn_mul(product.data(), longer.data(), longer.size(), shorter.data(), shorter.size());
}

bool suits_transform(const Natural& a, const Natural& b) {
  return std::min(size_of(a), size_of(b)) >= thresholds().shared_limbs &&
         size_of(a) + size_of(b) < vector::max_transform_limbs;
}

/// Limbs that are enough for the result.
std::size_t size_of(const ProductSum& sum) {
  const std::size_t size = size_of(*sum.a) + size_of(*sum.b);
  return sum.c == nullptr ? size : std::max(size, size_of(*sum.c) + size_of(*sum.d)) + 1;
}

/// Up to two products for each sum, without allocating.
class Sums {
 public:
  void add(const ProductSum& sum) {
    sums_[size_++] = sum;
    bits_ += size_of(sum) * word_bits;
  }
  [[nodiscard]] std::span<const ProductSum> all() const { return {sums_.data(), size_}; }
  [[nodiscard]] std::size_t bits() const { return bits_; }

 private:
  std::array<ProductSum, 2 * max_product_sums> sums_{};
  std::size_t size_ = 0;
  std::size_t bits_ = 0;
};

/// Every product must suit the transform.
void multiply_together(const Sums& sums, unsigned threads) {
  const auto limbs = [](const Natural* n) { return n == nullptr ? Limbs() : limbs_of(*n); };
  std::vector<vector::Sum> batch;
  for (const ProductSum& sum : sums.all()) {
    const std::span result(mpz_limbs_write(sum.result->get_mpz_t(), size_of(sum)), size_of(sum));
    batch.push_back({result, limbs(sum.a), limbs(sum.b), limbs(sum.c), limbs(sum.d)});
  }
  multiply_by_transform(batch, threads_that_pay(threads, sums.bits()));
  for (const ProductSum& sum : sums.all()) mpz_limbs_finish(sum.result->get_mpz_t(), size_of(sum));
}

}  // namespace

Natural multiply(const Natural& a, const Natural& b, unsigned threads) {
  Natural product;
  if (sgn(a) == 0 || sgn(b) == 0) return product;
  auto longer = significant_limbs(a);
  auto shorter = significant_limbs(b);
  if (longer.size() < shorter.size()) std::swap(longer, shorter);

  const std::size_t size = size_of(a) + size_of(b);
  const std::size_t zeros = size - longer.size() - shorter.size();
  Word* limbs = mpz_limbs_write(product.get_mpz_t(), size);
  std::fill_n(limbs, zeros, 0);
  multiply_limbs({limbs + zeros, size - zeros}, longer, shorter, threads);
  mpz_limbs_finish(product.get_mpz_t(), size);
  return product;
}

void multiply_all(std::span<const ProductSum> sums, unsigned threads) {
  Sums together;
  Sums apart;
  std::array<Natural, max_product_sums> seconds;
  const auto add = [&](Natural* result, const Natural* a, const Natural* b) {
    (suits_transform(*a, *b) ? together : apart).add({result, a, b});
  };
  for (std::size_t i = 0; i < sums.size(); ++i) {
    const ProductSum& sum = sums[i];
    if (sum.c != nullptr && suits_transform(*sum.a, *sum.b) && suits_transform(*sum.c, *sum.d)) {
      together.add(sum);
      continue;
    }
    add(sum.result, sum.a, sum.b);
    if (sum.c != nullptr) add(&seconds[i], sum.c, sum.d);
  }

  if (!together.all().empty()) multiply_together(together, threads);
  run_each(threads_that_pay(threads, apart.bits()), apart.all().size(), [&](std::size_t i) {
    const ProductSum& product = apart.all()[i];
    *product.result = multiply(*product.a, *product.b);
  });
  for (std::size_t i = 0; i < sums.size(); ++i) {
    if (sgn(seconds[i]) != 0) *sums[i].result += seconds[i];
  }
}

}  // namespace hf::order
