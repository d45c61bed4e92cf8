#include "hf/detail/order/packed_pool.hpp"

#include <array>
#include <bit>

namespace hf::order {
namespace {

constexpr std::uint32_t bin_size = 64;
constexpr std::uint64_t each_byte = 0x0101010101010101;

/// For each byte, the positions of its ones.
constexpr auto ones_in_byte = [] {
  std::array<std::array<std::uint8_t, 8>, 256> table{};
  for (unsigned byte = 0; byte < table.size(); ++byte) {
    for (std::uint8_t bit = 0, found = 0; bit < 8; ++bit) {
      if ((byte >> bit & 1) != 0) table[byte][found++] = bit;
    }
  }
  return table;
}();

/// Each byte of the result counts the ones in that byte of `word` and those below it.
std::uint64_t running_ones(std::uint64_t word) {
  word -= word >> 1 & 0x55 * each_byte;
  word = (word & 0x33 * each_byte) + (word >> 2 & 0x33 * each_byte);
  return ((word + (word >> 4)) & 0x0f * each_byte) * each_byte;
}

/// std::popcount is a library call on the baseline of x86-64.
std::uint32_t count_ones(std::uint64_t word) {
  return static_cast<std::uint32_t>(running_ones(word) >> 56);
}

/// The position of the one in `word` that has `below` ones below it.
unsigned select_one(std::uint64_t word, std::uint32_t below) {
  const std::uint64_t sums = running_ones(word);
  const std::uint64_t passed = (((below | 0x80) * each_byte) - sums) >> 7 & each_byte;
  const auto shift = static_cast<unsigned>(passed * each_byte >> 56) * 8;
  return shift + ones_in_byte[word >> shift & 0xff][below - (sums << 8 >> shift & 0xff)];
}

}  // namespace

std::vector<std::uint32_t> PackedPool::pack(std::span<const std::uint32_t> counts) {
  std::vector<std::uint32_t> sizes;
  for (std::uint32_t value = 0; value < counts.size(); ++value) {
    const std::uint32_t count = counts[value];
    if (count == 0) continue;
    // A bin's values follow one another, so one that never occurs ends it.
    if (sizes.empty() || counts[value - 1] == 0 || sizes.back() + count > bin_size) {
      bins_.push_back({0, 0, value});
      sizes.push_back(0);
    }
    if (count <= bin_size) {
      bins_.back().left |= ~std::uint64_t{0} >> (bin_size - count) << sizes.back();
      bins_.back().starts |= std::uint64_t{1} << sizes.back();
    }
    sizes.back() += count;
  }
  return sizes;
}

inline PackedPool::Found PackedPool::find(const Pool::Slot& bin_slot, std::uint32_t place) const {
  const Bin& bin = bins_[bin_slot.value];
  if (bin.starts == 0) return {{bin.first_value, bin_slot.smaller, bin_slot.equal}, 0};
  const std::uint64_t bit = std::uint64_t{1} << select_one(bin.left, place - bin_slot.smaller);
  const std::uint64_t up_to_bit = bit | (bit - 1);
  const std::uint32_t value = bin.first_value + count_ones(bin.starts & up_to_bit) - 1;
  // With this branch the processor can go on to the next item while it waits for the bin.
  if ((bin.starts & bit) != 0 && (bin.starts & bit << 1) != 0) return {{value, place, 1}, bit};

  const std::uint64_t later_starts = bin.starts & ~up_to_bit;
  const std::uint64_t next_start = later_starts & (0 - later_starts);
  const std::uint64_t copies = bin.left & (next_start - std::bit_floor(bin.starts & up_to_bit));
  return {{value, place - count_ones(copies & (bit - 1)), count_ones(copies)}, bit};
}

Pool::Slot PackedPool::at(std::uint32_t place) const {
  return find(totals_.at(place), place).slot;
}

Pool::Slot PackedPool::take_at(std::uint32_t place) {
  const Pool::Slot bin_slot = totals_.take_at(place);
  const Found found = find(bin_slot, place);
  bins_[bin_slot.value].left ^= found.bit;
  return found.slot;
}

}  // namespace hf::order
