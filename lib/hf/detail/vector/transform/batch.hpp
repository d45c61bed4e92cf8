// Each limb is a coefficient. The columns of a product are found modulo each prime, and put
// together by the Chinese remainder theorem. Include a Field's header first.
#pragma once

#include <algorithm>
#include <bit>
#include <memory>
#include <vector>

#include "hf/detail/order/parallel.hpp"
#include "hf/detail/vector/products.hpp"
#include "hf/detail/vector/transform/transform.hpp"

namespace hf::vector {

/// The factors and results of several sums, and room for their transforms.
template <class Field>
class Batch {
 public:
  explicit Batch(std::span<const Sum> sums) : sums_(sums) {
    for (const Sum& sum : sums) {
      const std::size_t rows = rows_for(sum.result.size());
      for (const Limbs limbs : {sum.a, sum.b, sum.c, sum.d}) add_factor(limbs, rows);
      room_ = std::max(room_, std::bit_ceil(rows));
    }
    roots_ = roots_for<Field>(std::max<std::size_t>(room_ / 2, 1));
  }

  void run(unsigned threads) {
    // Taking the primes in turn needs room for the factors only once, but a lone product would then
    // leave the other threads nothing to do.
    const std::size_t at_once = threads > 1 && sums_.size() == 1 ? primes.size() : 1;
    const std::size_t results = sums_.size() * primes.size();
    const std::size_t slots = results + factors_.size() * at_once;
    rows_ = std::make_unique_for_overwrite<Row[]>(slots * room_);
    for (std::size_t prime = 0; prime < primes.size(); prime += at_once) {
      order::run_each(threads, factors_.size() * at_once, [&](std::size_t task) {
        transform_factor(factors_[task / at_once], prime + task % at_once, at_once);
      });
      order::run_each(threads, sums_.size() * at_once, [&](std::size_t task) {
        find_residues(task / at_once, prime + task % at_once, at_once);
      });
    }
    order::run_each(threads, sums_.size(), [&](std::size_t sum) {
      const std::array residues{result_rows(sum, 0), result_rows(sum, 1), result_rows(sum, 2)};
      Field::recombine(residues, rows_for(sums_[sum].result.size()));
      carry(sums_[sum].result, residues);
    });
  }

 private:
  using Row = typename Field::Row;
  using Limbs = std::span<const mp_limb_t>;

  struct Operand {
    Limbs limbs;
    std::size_t rows;  ///< Of the longest result that it has a part in.
  };

  static constexpr std::size_t rows_for(std::size_t limbs) {
    return (limbs + Field::lanes - 1) / Field::lanes;
  }

  /// Adds up the columns, each three words long.
  static void carry(std::span<mp_limb_t> result, const std::array<Row*, 3>& words) {
    const auto limbs = [&](std::size_t i) { return reinterpret_cast<const mp_limb_t*>(words[i]); };
    const auto size = static_cast<mp_size_t>(result.size());
    result[0] = limbs(0)[0];
    mpn_add_n(result.data() + 1, limbs(0) + 1, limbs(1), size - 1);
    if (size > 2) mpn_add_n(result.data() + 2, result.data() + 2, limbs(2), size - 2);
  }

  [[nodiscard]] std::size_t index_of(Limbs limbs) const {
    const auto is_it = [limbs](const Operand& factor) {
      return factor.limbs.data() == limbs.data() && factor.limbs.size() == limbs.size();
    };
    return std::find_if(factors_.begin(), factors_.end(), is_it) - factors_.begin();
  }

  void add_factor(Limbs limbs, std::size_t rows) {
    if (limbs.empty()) return;
    const std::size_t index = index_of(limbs);
    if (index == factors_.size()) factors_.push_back({limbs, rows});
    factors_[index].rows = std::max(factors_[index].rows, rows);
  }

  [[nodiscard]] Row* result_rows(std::size_t sum, std::size_t prime) const {
    return &rows_[(sum * primes.size() + prime) * room_];
  }

  [[nodiscard]] Row* factor_rows(Limbs limbs, std::size_t prime, std::size_t at_once) const {
    const std::size_t results = sums_.size() * primes.size();
    return &rows_[(results + index_of(limbs) * at_once + prime % at_once) * room_];
  }

  void transform_factor(const Operand& factor, std::size_t prime, std::size_t at_once) const {
    Row* const rows = factor_rows(factor.limbs, prime, at_once);
    Field::reduce(rows, factor.limbs, primes[prime]);
    Transform<Field>(*roots_, prime).forward(rows, rows_for(factor.limbs.size()), factor.rows);
  }

  void find_residues(std::size_t index, std::size_t prime, std::size_t at_once) const {
    const Sum& sum = sums_[index];
    const Transform<Field> transform(*roots_, prime);
    const auto of = [&](Limbs limbs) { return factor_rows(limbs, prime, at_once); };
    const std::size_t rows = rows_for(sum.result.size());
    Row* const result = result_rows(index, prime);
    transform.multiply(result, of(sum.a), of(sum.b), rows, false);
    if (!sum.c.empty()) transform.multiply(result, of(sum.c), of(sum.d), rows, true);
    transform.inverse(result, rows);
  }

  std::span<const Sum> sums_;
  std::vector<Operand> factors_;
  std::size_t room_ = 0;  ///< The rows in each transform's place.
  std::shared_ptr<const Roots<Field>> roots_;
  std::unique_ptr<Row[]> rows_;
};

}  // namespace hf::vector
