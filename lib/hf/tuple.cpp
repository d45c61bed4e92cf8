// Written in rows of `size` bits, the natural is a matrix whose columns are the members. Both
// directions transpose it, one square block of limbs at a time.
#include "hf/tuple.hpp"

#include <algorithm>
#include <array>

#include "hf/detail/limbs.hpp"
#include "hf/error.hpp"

namespace hf {
namespace {

using detail::Limb;
using detail::limb_bits;
using Block = std::array<Limb, limb_bits>;

/// Swaps the off-diagonal quarters of the block, then those of each quarter, and so on.
template <std::size_t Half = limb_bits / 2>
void transpose(Block& block) {
  constexpr Limb low_halves = ~Limb{0} / ((Limb{1} << Half) + 1);
  for (std::size_t start = 0; start < limb_bits; start += 2 * Half) {
    for (std::size_t row = start; row < start + Half; ++row) {
      const Limb differences = (block[row] >> Half ^ block[row + Half]) & low_halves;
      block[row] ^= differences << Half;
      block[row + Half] ^= differences;
    }
  }
  if constexpr (Half > 1) transpose<Half / 2>(block);
}

/// A limb's worth of bits from `position` up, with zeros past the end.
Limb read_word(std::span<const Limb> limbs, std::size_t position) {
  const std::size_t index = position / limb_bits;
  const std::size_t shift = position % limb_bits;
  if (index >= limbs.size()) return 0;
  if (shift == 0 || index + 1 == limbs.size()) return limbs[index] >> shift;
  return limbs[index] >> shift | limbs[index + 1] << (limb_bits - shift);
}

/// Sets the ones of `word` from `position` up. They must all lie within the limbs.
void merge_word(std::span<Limb> limbs, std::size_t position, Limb word) {
  if (word == 0) return;
  const std::size_t index = position / limb_bits;
  const std::size_t shift = position % limb_bits;
  limbs[index] |= word << shift;
  if (shift != 0 && index + 1 < limbs.size()) limbs[index + 1] |= word >> (limb_bits - shift);
}

/// Limbs must be set from the top down, so that the first one that is not zero gives the size.
void set_limb(Natural& n, std::size_t index, Limb word) {
  if (word == 0) return;
  const auto size = static_cast<mp_size_t>(std::max(mpz_size(n.get_mpz_t()), index + 1));
  const bool is_first = n == 0;
  Limb* const limbs = mpz_limbs_modify(n.get_mpz_t(), size);
  if (is_first) std::fill_n(limbs, index, 0);
  limbs[index] = word;
  mpz_limbs_finish(n.get_mpz_t(), size);
}

void check_size(std::size_t size) {
  if (size == 0) throw DomainError("a tuple needs at least one member");
  detail::check_item_count(size);
}

}  // namespace

Naturals to_tuple(std::size_t size, const Natural& n) {
  check_size(size);
  detail::check_argument(n);
  if (size == 1) return {n};

  Naturals members(size);
  const auto limbs = detail::limbs_of(n);
  const std::size_t rows = (bit_length(n) + size - 1) / size;
  for (std::size_t band = detail::limbs_for(rows); band-- > 0;) {
    for (std::size_t first = 0; first < size; first += limb_bits) {
      Block block;
      for (std::size_t row = 0; row < limb_bits; ++row) {
        block[row] = read_word(limbs, (band * limb_bits + row) * size + first);
      }
      transpose(block);
      for (std::size_t i = first; i < std::min(first + limb_bits, size); ++i) {
        set_limb(members[i], band, block[i - first]);
      }
    }
  }
  return members;
}

Natural from_tuple(std::span<const Natural> members) {
  const std::size_t size = members.size();
  check_size(size);
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < size; ++i) {
    detail::check_argument(members[i]);
    const std::uint64_t rows = bit_length(members[i]);
    if (rows != 0) bits = std::max(bits, (rows - 1) * size + i + 1);
  }
  detail::check_bit_count(bits);
  if (size == 1) return members[0];

  return detail::build_natural(static_cast<std::size_t>(bits), [&](std::span<Limb> limbs) {
    for (std::size_t band = 0; band * limb_bits * size < bits; ++band) {
      for (std::size_t first = 0; first < size; first += limb_bits) {
        Block block{};
        for (std::size_t i = first; i < std::min(first + limb_bits, size); ++i) {
          block[i - first] = mpz_getlimbn(members[i].get_mpz_t(), static_cast<mp_size_t>(band));
        }
        transpose(block);
        for (std::size_t row = 0; row < limb_bits; ++row) {
          merge_word(limbs, (band * limb_bits + row) * size + first, block[row]);
        }
      }
    }
  });
}

std::pair<Natural, Natural> to_pair(const Natural& n) {
  Naturals members = to_tuple(2, n);
  return {std::move(members[0]), std::move(members[1])};
}

Natural from_pair(const Natural& x, const Natural& y) {
  return from_tuple(std::array{x, y});
}

}  // namespace hf
