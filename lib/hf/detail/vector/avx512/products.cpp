// From limbs to residues, and back.
#include "hf/detail/vector/vector.hpp"

#if HF_HAS_VECTOR_CODE

#include "hf/detail/vector/avx512/field.hpp"
// The transform needs the field's macros.
#include "hf/detail/vector/transform/batch.hpp"

namespace hf::vector {

void IntegerField::reduce(Row* rows, std::span<const mp_limb_t> limbs, const Prime& prime) {
  constexpr std::uint64_t power = std::uint64_t{1} << prime_bits;
  for (std::size_t i = 0; i < limbs.size(); i += lanes) {
    const auto present = static_cast<__mmask8>(first(limbs.size() - i));
    const Lanes words = _mm512_maskz_loadu_epi64(present, &limbs[i]);
    store(rows++, add_low(words & broadcast(power - 1), _mm512_srli_epi64(words, prime_bits),
                          broadcast(power - prime.value)));
  }
}

// The residues come multiplied by bit_ceil(rows) / 2^52.
void IntegerField::recombine(const std::array<Row*, 3>& residues, std::size_t rows) {
  const std::uint64_t scale = (digit_mask + 1) / std::bit_ceil(rows);
  const IntegerField f0(primes[0]);
  const IntegerField f1(primes[1]);
  const IntegerField f2(primes[2]);
  const Factors x_own(factor(primes[0], primes[0].times(scale, 1)));
  const Factors y_own(factor(primes[1], primes[1].times(scale, for_y)));
  const Factors z_own(factor(primes[2], primes[2].times(scale, for_z)));
  const Factors x_in_y(factor(primes[1], for_y));
  const Factors x_in_z(factor(primes[2], for_z));
  const Factors y_in_z(factor(primes[2], for_y_in_z));
  const Lanes two_low = broadcast(static_cast<std::uint64_t>(two_primes));
  const Lanes two_high = broadcast(static_cast<std::uint64_t>(two_primes >> digit_bits));
  const Lanes mask = broadcast(digit_mask);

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

void multiply_by_avx512(std::span<const Sum> sums, unsigned threads) {
  Batch<IntegerField>(sums).run(threads);
}

}  // namespace hf::vector

#endif
