#include "hf/detail/order/packed_pool.hpp"

#include <bit>

#include "hf/detail/order/ones.hpp"

namespace hf::order {
namespace {

constexpr std::uint32_t bin_size = 64;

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
