// A Pool for very many values, most of which have few copies.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "hf/detail/order/pool.hpp"

namespace hf::order {

/// Neighbouring values share a bin of up to 64 items, a bit for each, and a Pool counts the items
/// in the bins. That is a tenth of the memory, so a million values stay in the cache.
class PackedPool {
 public:
  /// As Pool's.
  explicit PackedPool(std::span<const std::uint32_t> counts) : totals_(pack(counts)) {}

  [[nodiscard]] Pool::Slot at(std::uint32_t place) const;
  Pool::Slot take_at(std::uint32_t place);

 private:
  /// A value with more than 64 copies has a bin to itself, with no bits set.
  struct Bin {
    std::uint64_t left;    ///< The items that are not taken.
    std::uint64_t starts;  ///< Each value's first item.
    std::uint32_t first_value;
  };
  struct Found {
    Pool::Slot slot;
    std::uint64_t bit;
  };

  /// Fills the bins, and returns how many items each has.
  std::vector<std::uint32_t> pack(std::span<const std::uint32_t> counts);
  [[nodiscard]] Found find(const Pool::Slot& bin_slot, std::uint32_t place) const;

  std::vector<Bin> bins_;
  Pool totals_;
};

}  // namespace hf::order
