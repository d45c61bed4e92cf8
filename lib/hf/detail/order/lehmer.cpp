#include "hf/detail/order/lehmer.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "hf/detail/order/ones.hpp"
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

/// The values that are left, a bit for each. A Pool of a million would not stay in the cache.
class ValuesLeft {
 public:
  explicit ValuesLeft(std::size_t size)
      : words_((size + word_size - 1) / word_size, ~std::uint64_t{0}), totals_(counts_for(size)) {
    words_.back() >>= words_.size() * word_size - size;
  }

  [[nodiscard]] bool has(std::uint32_t value) const {
    return value / word_size < words_.size() && (words_[value / word_size] & bit_of(value)) != 0;
  }

  /// Removes `value`, and returns how many smaller ones are left.
  std::uint32_t take(std::uint32_t value) {
    std::uint64_t& word = words_[value / word_size];
    word ^= bit_of(value);
    return totals_.take_copy(value / word_size).smaller + count_ones(word & (bit_of(value) - 1));
  }

  /// Removes the value that has `smaller` ones below it, and returns it.
  std::uint32_t take_at(std::uint32_t smaller) {
    const Pool::Slot slot = totals_.take_at(smaller);
    std::uint64_t& word = words_[slot.value];
    const std::uint32_t value = slot.value * word_size + select_one(word, smaller - slot.smaller);
    word ^= bit_of(value);
    return value;
  }

 private:
  static constexpr std::uint32_t word_size = 64;

  static std::uint64_t bit_of(std::uint32_t value) { return std::uint64_t{1} << value % word_size; }
  static std::vector<std::uint32_t> counts_for(std::size_t size) {
    std::vector<std::uint32_t> counts(size / word_size, word_size);
    if (size % word_size != 0) counts.push_back(size % word_size);
    return counts;
  }

  std::vector<std::uint64_t> words_;
  Pool totals_;
};

}  // namespace

std::size_t encode_lehmer(std::span<const std::uint32_t> permutation,
                          std::span<std::uint32_t> code) {
  if constexpr (vector::built) {
    if (vector::uses_avx512()) return vector::encode_lehmer(permutation, code);
  }
  if (permutation.size() <= small_size) return encode_small(permutation, code);
  ValuesLeft left(permutation.size());
  for (std::size_t i = 0; i < permutation.size(); ++i) {
    if (!left.has(permutation[i])) return i;
    code[i] = left.take(permutation[i]);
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
  ValuesLeft left(code.size());
  for (std::uint32_t& item : code) item = left.take_at(item);
}

}  // namespace hf::order
