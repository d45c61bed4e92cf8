// The values that are left are bits, 64 to a leaf, under a tree of totals with sixteen children to
// a node. Decoding takes all items through one level before the next, so that an item seldom waits
// for the one before it.
#include "hf/detail/vector/lehmer.hpp"

#include "hf/detail/vector/vector.hpp"

#if HF_HAS_VECTOR_CODE

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "hf/detail/vector/avx512/lanes.hpp"

namespace hf::vector {
namespace {

using Items = std::span<std::uint32_t>;

constexpr unsigned leaf_bits = 6;
constexpr unsigned node_bits = 4;
constexpr std::uint32_t leaf_size = 1U << leaf_bits;
constexpr std::uint32_t fanout = 1U << node_bits;
constexpr std::uint64_t all_free = ~std::uint64_t{0};

/// For each child, the number of values in the children before it.
struct alignas(64) Node {
  std::array<std::uint32_t, fanout> before;
};

/// How many parts of 2^bits values hold `size` of them.
std::size_t parts(std::size_t size, unsigned bits) {
  return ((size - 1) >> bits) + 1;
}

HF_VECTOR_INLINE Lanes each(std::uint32_t number) {
  return _mm512_set1_epi32(static_cast<int>(number));
}

HF_VECTOR_INLINE Lanes child_numbers() {
  return _mm512_set_epi32(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
}

/// Removes the value at `place` in a node whose children span 2^bits values. Returns the start of
/// the child that held it, plus its place in that child.
HF_VECTOR_INLINE std::uint32_t take(Lanes& before, std::uint32_t place, unsigned bits) {
  const __mmask16 later = _mm512_cmpgt_epu32_mask(before, each(place));
  const std::uint32_t child = fanout - 1 - _mm_popcnt_u32(later);
  const Lanes skipped = _mm512_permutexvar_epi32(each(child), before);
  before = _mm512_mask_sub_epi32(before, later, before, each(1));
  return (child << bits) + place - _mm_cvtsi128_si32(_mm512_castsi512_si128(skipped));
}

/// Removes the free value at `place` in a leaf, and returns it.
HF_VECTOR_INLINE std::uint32_t take(std::uint64_t& free, std::uint32_t place) {
  const std::uint64_t bit = _pdep_u64(std::uint64_t{1} << place, free);
  free ^= bit;
  return static_cast<std::uint32_t>(_tzcnt_u64(bit));
}

/// Each item is the start of a node plus a place in it, and becomes the same for a child. A valid
/// code never reaches past the size, so every node may start full.
HF_VECTOR_CODE void descend(Items items, unsigned child_bits) {
  const unsigned bits = child_bits + node_bits;
  Lanes full = _mm512_sllv_epi32(child_numbers(), each(child_bits));
  if (parts(items.size(), bits) == 1) {
    for (std::uint32_t& item : items) item = take(full, item, child_bits);
    return;
  }
  Node start;
  store(&start, full);
  std::vector<Node> nodes(parts(items.size(), bits), start);
  for (std::uint32_t& item : items) {
    Node& node = nodes[item >> bits];
    const std::uint32_t place = _bzhi_u32(item, bits);
    Lanes before = load(&node);
    item += take(before, place, child_bits) - place;
    store(&node, before);
  }
}

HF_VECTOR_CODE void decode(Items items) {
  if (items.size() <= leaf_size) {
    std::uint64_t free = all_free;
    for (std::uint32_t& item : items) item = take(free, item);
    return;
  }
  unsigned bits = leaf_bits;
  while (parts(items.size(), bits) > 1) bits += node_bits;
  while (bits > leaf_bits) descend(items, bits -= node_bits);
  std::vector<std::uint64_t> leaves(parts(items.size(), leaf_bits), all_free);
  for (std::uint32_t& item : items) {
    const std::uint32_t place = item % leaf_size;
    item += take(leaves[item / leaf_size], place) - place;
  }
}

/// Takes from each value the earlier ones that are smaller and in its leaf. Stops at a bad item.
HF_VECTOR_INLINE std::size_t count_in_leaves(std::span<const std::uint32_t> permutation, Items code,
                                             std::uint64_t* leaves) {
  for (std::size_t i = 0; i < permutation.size(); ++i) {
    const std::uint32_t value = permutation[i];
    if (value >= permutation.size()) return i;
    std::uint64_t& used = leaves[value / leaf_size];
    const std::uint64_t bit = std::uint64_t{1} << value % leaf_size;
    if ((used & bit) != 0) return i;
    code[i] = value - static_cast<std::uint32_t>(_mm_popcnt_u64(used & (bit - 1)));
    used |= bit;
  }
  return permutation.size();
}

/// The same for the earlier ones that share a node with it, but not a child of 2^child_bits values.
HF_VECTOR_CODE void count_in_nodes(std::span<const std::uint32_t> permutation, Items code,
                                   unsigned child_bits) {
  std::vector<Node> nodes(parts(permutation.size(), child_bits + node_bits));
  for (std::size_t i = 0; i < permutation.size(); ++i) {
    const std::uint32_t child = (permutation[i] >> child_bits) % fanout;
    Node& node = nodes[permutation[i] >> (child_bits + node_bits)];
    code[i] -= node.before[child];
    const Lanes before = load(&node);
    const __mmask16 later = _mm512_cmpgt_epu32_mask(child_numbers(), each(child));
    store(&node, _mm512_mask_add_epi32(before, later, before, each(1)));
  }
}

HF_VECTOR_CODE std::size_t encode(std::span<const std::uint32_t> permutation, Items code) {
  const std::size_t size = permutation.size();
  if (size <= leaf_size) {
    std::uint64_t used = 0;
    return count_in_leaves(permutation, code, &used);
  }
  std::vector<std::uint64_t> leaves(parts(size, leaf_bits));
  const std::size_t stop = count_in_leaves(permutation, code, leaves.data());
  for (unsigned bits = leaf_bits; stop == size && parts(size, bits) > 1; bits += node_bits) {
    count_in_nodes(permutation, code, bits);
  }
  return stop;
}

}  // namespace

std::size_t encode_lehmer(std::span<const std::uint32_t> permutation, Items code) {
  return encode(permutation, code);
}

void decode_lehmer(Items code) {
  decode(code);
}

}  // namespace hf::vector

#endif
