#include "hf/runs.hpp"

#include "hf/detail/limbs.hpp"
#include "hf/error.hpp"

namespace hf {

using detail::Limb;
using detail::limb_bits;

// A run ends where a bit differs from the next, which is at the ones of the Gray code n ^ (n >> 1).
SmallNaturals to_runs(const Natural& n) {
  detail::check_argument(n);
  const auto limbs = detail::limbs_of(n);
  return detail::gaps_between(detail::positions_of_ones(limbs.size(), [&](std::size_t i) {
    const Limb above = i + 1 < limbs.size() ? limbs[i + 1] : 0;
    return limbs[i] ^ (limbs[i] >> 1 | above << (limb_bits - 1));
  }));
}

// Undoes the Gray code: each bit is the parity of the run ends at or above it.
Natural from_runs(std::span<const std::uint32_t> runs) {
  Natural n = detail::ones_after_gaps(runs);
  if (n == 0) return n;
  const auto size = static_cast<mp_size_t>(mpz_size(n.get_mpz_t()));
  Limb* const limbs = mpz_limbs_modify(n.get_mpz_t(), size);
  bool odd_above = false;
  for (mp_size_t i = size; i-- > 0;) {
    Limb word = limbs[i];
    for (std::size_t shift = 1; shift < limb_bits; shift *= 2) word ^= word >> shift;
    limbs[i] = odd_above ? ~word : word;
    odd_above = (limbs[i] & 1) != 0;
  }
  mpz_limbs_finish(n.get_mpz_t(), size);
  return n;
}

SmallNaturals bits_to_runs(const Bits& bits) {
  if (!bits.empty() && !bits.back()) throw DomainError("the last of the bits must be 1");
  return to_runs(from_bits(bits));
}

Bits runs_to_bits(std::span<const std::uint32_t> runs) {
  return to_bits(from_runs(runs), 0);
}

}  // namespace hf
