// Reads and writes naturals a machine word at a time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "hf/detail/bounds.hpp"
#include "hf/naturals.hpp"

namespace hf::detail {

using Limb = mp_limb_t;
inline constexpr std::size_t limb_bits = GMP_NUMB_BITS;
static_assert(GMP_NAIL_BITS == 0);

constexpr std::size_t limbs_for(std::size_t bits) {
  return (bits + limb_bits - 1) / limb_bits;
}

/// The limbs of `n`, least significant first.
inline std::span<const Limb> limbs_of(const Natural& n) {
  return {mpz_limbs_read(n.get_mpz_t()), mpz_size(n.get_mpz_t())};
}

/// The natural that `fill` writes into zeroed limbs with room for `bits` bits.
template <class Fill>
Natural build_natural(std::size_t bits, Fill fill) {
  Natural n;
  if (bits == 0) return n;
  const auto size = static_cast<mp_size_t>(limbs_for(bits));
  const std::span<Limb> limbs(mpz_limbs_write(n.get_mpz_t(), size), size);
  std::fill(limbs.begin(), limbs.end(), 0);
  fill(limbs);
  mpz_limbs_finish(n.get_mpz_t(), size);
  return n;
}

inline bool test_bit(std::span<const Limb> limbs, std::size_t position) {
  return (limbs[position / limb_bits] >> position % limb_bits & 1) != 0;
}

inline void set_bit(std::span<Limb> limbs, std::size_t position) {
  limbs[position / limb_bits] |= Limb{1} << position % limb_bits;
}

/// The positions of the ones in word(0), ..., word(words - 1), in increasing order.
template <class Word>
SmallNaturals positions_of_ones(std::size_t words, Word word) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < words; ++i) count += std::popcount(word(i));
  check_item_count(count);

  SmallNaturals positions(count);
  auto next = positions.begin();
  for (std::size_t i = 0; i < words; ++i) {
    for (Limb ones = word(i); ones != 0; ones &= ones - 1) {
      *next++ = static_cast<std::uint32_t>(i * limb_bits + std::countr_zero(ones));
    }
  }
  return positions;
}

/// Replaces each of the increasing `positions` by the number of unused positions just before it.
inline SmallNaturals gaps_between(SmallNaturals positions) {
  std::uint32_t start = 0;
  for (std::uint32_t& position : positions) {
    position -= start;
    start += position + 1;
  }
  return positions;
}

/// The natural with a one after each gap of zeros, from the least significant bit up.
inline Natural ones_after_gaps(std::span<const std::uint32_t> gaps) {
  check_item_count(gaps.size());
  std::uint64_t bits = gaps.size();
  for (const std::uint32_t gap : gaps) bits += gap;
  check_bit_count(bits);

  return build_natural(static_cast<std::size_t>(bits), [&](std::span<Limb> limbs) {
    std::size_t position = 0;
    for (const std::uint32_t gap : gaps) {
      position += gap;
      set_bit(limbs, position++);
    }
  });
}

}  // namespace hf::detail
