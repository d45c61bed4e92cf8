// From limbs to residues, and back.

// Unless it is asked to interleave the long chains of each product, GCC loses a quarter of the
// speed.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC optimize("schedule-insns")
#endif

#include "hf/detail/vector/vector.hpp"

#if HF_HAS_VECTOR_CODE

#include <cstring>

#include "hf/detail/vector/avx2/field.hpp"
// The transform needs the field's macros.
#include "hf/detail/vector/transform/batch.hpp"

namespace hf::vector {
namespace {

using Words = __m256i;

/// From here to twice as much, the low bits of a double are those of a whole number.
constexpr double whole_numbers = 0x1p52;

/// Each word must be below 2^52.
HF_VECTOR_INLINE __m256d to_doubles(Words words) {
  const __m256d offset = _mm256_set1_pd(whole_numbers);
  return _mm256_castsi256_pd(words | _mm256_castpd_si256(offset)) - offset;
}

HF_VECTOR_INLINE Words to_words(__m256d x) {
  const __m256d offset = _mm256_set1_pd(whole_numbers);
  return _mm256_castpd_si256(x + offset) ^ _mm256_castpd_si256(offset);
}

/// The residue from 0 to p - 1.
HF_VECTOR_INLINE __m256d positive(const FloatField& field, __m256d x) {
  x = field.least(x);
  return x + _mm256_and_pd(field.p, _mm256_cmp_pd(x, __m256d{}, _CMP_LT_OQ));
}

}  // namespace

void FloatField::extend(std::vector<Factor>& roots, const Prime& prime, std::uint64_t step) {
  const FloatField field(prime);
  const Factors by(factor(prime, step));
  for (std::size_t i = 0, known = roots.size(); i < known; ++i) {
    const double value = field.least(field.times(_mm256_set1_pd(roots[i].value), by))[0];
    roots.push_back({value, value / field.p[0]});
  }
}

void FloatField::reduce(Row* rows, std::span<const mp_limb_t> limbs, const Prime& prime) {
  constexpr std::uint64_t power = std::uint64_t{1} << prime_bits;
  const Words mask = _mm256_set1_epi64x(power - 1);
  const Lanes excess = _mm256_set1_pd(static_cast<double>(power - prime.value));
  for (std::size_t i = 0; i < limbs.size(); i += lanes) {
    Words words{};
    if (i + lanes <= limbs.size()) {
      words = _mm256_loadu_si256(reinterpret_cast<const Words*>(&limbs[i]));
    } else {
      std::memcpy(&words, &limbs[i], (limbs.size() - i) * sizeof(mp_limb_t));
    }
    const Lanes high = to_doubles(_mm256_srli_epi64(words, prime_bits));
    store(rows++, _mm256_fmadd_pd(high, excess, to_doubles(words & mask)));
  }
}

// The residues come multiplied by bit_ceil(rows).
void FloatField::recombine(const std::array<Row*, 3>& residues, std::size_t rows) {
  const auto scaled = [size = std::bit_ceil(rows)](const Prime& prime, std::uint64_t by) {
    return factor(prime, prime.times(prime.value - (prime.value - 1) / size, by));
  };
  const FloatField f0(primes[0]);
  const FloatField f1(primes[1]);
  const FloatField f2(primes[2]);
  const Factors x_own(scaled(primes[0], 1));
  const Factors y_own(scaled(primes[1], for_y));
  const Factors z_own(scaled(primes[2], for_z));
  const Factors x_in_y(factor(primes[1], for_y));
  const Factors x_in_z(factor(primes[2], for_z));
  const Factors y_in_z(factor(primes[2], for_y_in_z));
  // In one loop, each row would be too long a chain for the processor to overlap with the next.
  for (std::size_t i = 0; i < rows; ++i) {
    store(residues[0] + i, positive(f0, f0.times(load(residues[0] + i), x_own)));
  }
  for (std::size_t i = 0; i < rows; ++i) {
    const Lanes known = f1.times(load(residues[0] + i), x_in_y);
    store(residues[1] + i, positive(f1, f1.times(load(residues[1] + i), y_own) - known));
  }
  for (std::size_t i = 0; i < rows; ++i) {
    const Lanes x = load(residues[0] + i);
    const Lanes y = load(residues[1] + i);
    const Lanes known = f2.times(x, x_in_z) + f2.times(y, y_in_z);
    const Lanes z = positive(f2, f2.times(load(residues[2] + i), z_own) - known);
    store(residues[0] + i, _mm256_castsi256_pd(to_words(x)));
    store(residues[1] + i, _mm256_castsi256_pd(to_words(y)));
    store(residues[2] + i, _mm256_castsi256_pd(to_words(z)));
  }
  // Products of whole words are quicker one by one.
  for (std::size_t column = 0; column < rows * lanes; ++column) {
    const auto word = [&](std::size_t which) -> double& {
      return residues[which][column / lanes].values[column % lanes];
    };
    const auto z = std::bit_cast<std::uint64_t>(word(2));
    const Wide low = Wide{std::bit_cast<std::uint64_t>(word(1))} * primes[0].value +
                     std::bit_cast<std::uint64_t>(word(0)) +
                     Wide{z} * static_cast<std::uint64_t>(two_primes);
    const Wide high = (low >> 64) + Wide{z} * static_cast<std::uint64_t>(two_primes >> 64);
    word(0) = std::bit_cast<double>(static_cast<std::uint64_t>(low));
    word(1) = std::bit_cast<double>(static_cast<std::uint64_t>(high));
    word(2) = std::bit_cast<double>(static_cast<std::uint64_t>(high >> 64));
  }
}

void multiply_by_avx2(std::span<const Sum> sums, unsigned threads) {
  Batch<FloatField>(sums).run(threads);
}

}  // namespace hf::vector

#endif
