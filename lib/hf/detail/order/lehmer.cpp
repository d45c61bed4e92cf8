#include "hf/detail/order/lehmer.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "hf/detail/order/pool.hpp"
#include "hf/detail/vector/lehmer.hpp"
#include "hf/detail/vector/vector.hpp"

namespace hf::order {
namespace {

std::size_t encode_small(std::span<const std::uint32_t> permutation,
                         std::span<std::uint32_t> code) {
  std::uint64_t used = 0;
  for (std::size_t i = 0; i < permutation.size(); ++i) {
    const std::uint32_t value = permutation[i];
    if (value >= permutation.size() || (used >> value & 1) != 0) return i;
    const std::uint64_t bit = std::uint64_t{1} << value;
    code[i] = value - std::popcount(used & (bit - 1));
    used |= bit;
  }
  return permutation.size();
}

// From the back: putting an item in front moves up each later item that is not below it. The inner
// loop has a fixed length, so it is a handful of vector instructions.
void decode_small(std::span<std::uint32_t> code) {
  std::array<std::int8_t, small_size> items{};
  for (std::size_t i = code.size(); i-- > 0;) {
    const auto front = static_cast<std::int8_t>(code[i]);
    const auto position = static_cast<std::int8_t>(i);
    for (std::int8_t j = 0; j < std::int8_t{small_size}; ++j) {
      const auto moved = static_cast<std::int8_t>(items[j] + (items[j] >= front ? 1 : 0));
      items[j] = j == position ? front : moved;
    }
  }
  std::copy_n(items.begin(), code.size(), code.begin());
}

}  // namespace

std::size_t encode_lehmer(std::span<const std::uint32_t> permutation,
                          std::span<std::uint32_t> code) {
  if constexpr (vector::built) {
    if (vector::uses_avx512()) return vector::encode_lehmer(permutation, code);
  }
  if (permutation.size() <= small_size) return encode_small(permutation, code);
  Pool pool(permutation.size());
  for (std::size_t i = 0; i < permutation.size(); ++i) {
    const Pool::Slot slot = pool.take_copy(permutation[i]);
    if (slot.equal == 0) return i;
    code[i] = slot.smaller;
  }
  return permutation.size();
}

void decode_lehmer(std::span<std::uint32_t> code) {
  if constexpr (vector::built) {
    if (vector::uses_avx512()) {
      vector::decode_lehmer(code);
      return;
    }
  }
  if (code.size() <= small_size) {
    decode_small(code);
    return;
  }
  Pool pool(code.size());
  for (std::uint32_t& item : code) item = pool.take_at(item).value;
}

}  // namespace hf::order
