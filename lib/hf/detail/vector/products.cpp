// Each limb is a coefficient. The columns of a product are found modulo each prime, and put
// together by the Chinese remainder theorem.
#include "hf/detail/vector/products.hpp"

#include "hf/detail/vector/vector.hpp"

#if HF_HAS_VECTOR_CODE

#include <algorithm>
#include <bit>
#include <memory>
#include <vector>

#include "hf/detail/order/parallel.hpp"
#include "hf/detail/vector/transform.hpp"

namespace hf::vector {
namespace {

using Limbs = std::span<const mp_limb_t>;

constexpr std::size_t rows_for(std::size_t limbs) {
  return (limbs + lanes - 1) / lanes;
}

/// Each limb modulo the prime, below 4p.
HF_VECTOR_CODE void reduce(Row* rows, Limbs limbs, const Prime& prime) {
  constexpr std::uint64_t power = std::uint64_t{1} << prime_bits;
  for (std::size_t i = 0; i < limbs.size(); i += lanes) {
    const auto present = static_cast<__mmask8>(first(limbs.size() - i));
    const Lanes words = _mm512_maskz_loadu_epi64(present, &limbs[i]);
    store(rows++, add_low(words & broadcast(power - 1), _mm512_srli_epi64(words, prime_bits),
                          broadcast(power - prime.value)));
  }
}

/// Garner's rule writes a column as x + y p0 + z p0 p1. These divide by p0, and by p0 p1.
constexpr std::uint64_t for_y = primes[1].inverse(primes[0].value);
constexpr std::uint64_t for_z =
    primes[2].inverse(primes[2].times(primes[0].value, primes[1].value));
constexpr std::uint64_t for_y_in_z = primes[2].inverse(primes[1].value);
constexpr Wide two_primes = Wide{primes[0].value} * primes[1].value;

/// Replaces the three residues of each column by its three words. The residues come multiplied by
/// bit_ceil(rows) / 2^52.
HF_VECTOR_CODE void recombine(const std::array<Row*, 3>& residues, std::size_t rows) {
  const std::uint64_t scale = (digit_mask + 1) / std::bit_ceil(rows);
  const Field fields[]{Field(primes[0]), Field(primes[1]), Field(primes[2])};
  const Factors x_own(primes[0].factor(primes[0].times(scale, 1)));
  const Factors y_own(primes[1].factor(primes[1].times(scale, for_y)));
  const Factors z_own(primes[2].factor(primes[2].times(scale, for_z)));
  const Factors x_in_y(primes[1].factor(for_y));
  const Factors x_in_z(primes[2].factor(for_z));
  const Factors y_in_z(primes[2].factor(for_y_in_z));
  const Lanes two_low = broadcast(static_cast<std::uint64_t>(two_primes));
  const Lanes two_high = broadcast(static_cast<std::uint64_t>(two_primes >> digit_bits));
  const Lanes mask = broadcast(digit_mask);
  const auto& [f0, f1, f2] = fields;

  for (std::size_t i = 0; i < rows; ++i) {
    const Lanes x = f0.below_once(f0.times(load(residues[0] + i), x_own));
    const Lanes y =
        f1.below_once(f1.minus(f1.times(load(residues[1] + i), y_own), f1.times(x, x_in_y)));
    const Lanes known = f2.plus(f2.times(x, x_in_z), f2.times(y, y_in_z));
    const Lanes z = f2.below_once(f2.minus(f2.times(load(residues[2] + i), z_own), known));

    const Lanes low = add_low(add_low(x, y, f0.p), z, two_low);
    const Lanes middle = add_low(
        add_high(add_high(_mm512_srli_epi64(low, digit_bits), y, f0.p), z, two_low), z, two_high);
    const Lanes high = add_high(_mm512_srli_epi64(middle, digit_bits), z, two_high);
    constexpr unsigned spare = 64 - digit_bits;
    store(residues[0] + i, (low & mask) | _mm512_slli_epi64(middle, digit_bits));
    store(residues[1] + i,
          _mm512_srli_epi64(middle & mask, spare) | _mm512_slli_epi64(high, digit_bits - spare));
    store(residues[2] + i, _mm512_srli_epi64(high, 2 * spare));
  }
}

/// Adds up the columns, each three words long.
void carry(std::span<mp_limb_t> result, const std::array<Row*, 3>& words) {
  const auto limbs = [&](std::size_t i) { return reinterpret_cast<const mp_limb_t*>(words[i]); };
  const auto size = static_cast<mp_size_t>(result.size());
  result[0] = limbs(0)[0];
  mpn_add_n(result.data() + 1, limbs(0) + 1, limbs(1), size - 1);
  if (size > 2) mpn_add_n(result.data() + 2, result.data() + 2, limbs(2), size - 2);
}

/// The factors and results of several sums, and room for their transforms.
class Batch {
 public:
  explicit Batch(std::span<const Sum> sums) : sums_(sums) {
    for (const Sum& sum : sums) {
      const std::size_t rows = rows_for(sum.result.size());
      for (const Limbs limbs : {sum.a, sum.b, sum.c, sum.d}) add_factor(limbs, rows);
      room_ = std::max(room_, std::bit_ceil(rows));
    }
    roots_ = roots_for(room_);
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
      recombine(residues, rows_for(sums_[sum].result.size()));
      carry(sums_[sum].result, residues);
    });
  }

 private:
  struct Operand {
    Limbs limbs;
    std::size_t rows;  ///< Of the longest result that it has a part in.
  };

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
    reduce(rows, factor.limbs, primes[prime]);
    Transform(*roots_, prime).forward(rows, rows_for(factor.limbs.size()), factor.rows);
  }

  void find_residues(std::size_t index, std::size_t prime, std::size_t at_once) const {
    const Sum& sum = sums_[index];
    const Transform transform(*roots_, prime);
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
  std::shared_ptr<const Roots> roots_;
  std::unique_ptr<Row[]> rows_;
};

}  // namespace

void multiply_by_transform(std::span<const Sum> sums, unsigned threads) {
  Batch(sums).run(threads);
}

}  // namespace hf::vector

#endif
