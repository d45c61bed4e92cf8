// The two steps that change a Pool, with one instruction for a whole node.
#include "hf/detail/order/pool.hpp"

#if HF_HAS_VECTOR_CODE

#include "hf/detail/vector/avx512/lanes.hpp"

namespace hf::order {
namespace {

HF_VECTOR_INLINE void decrement(void* node, __mmask16 totals) {
  const vector::Lanes before = vector::load(node);
  vector::store(node, _mm512_mask_sub_epi32(before, totals, before, _mm512_set1_epi32(1)));
}

}  // namespace

struct Pool::Vectors {
  HF_VECTOR_CODE static void take_at(Pool& pool, std::uint32_t place, Slot& slot) {
    auto rest = static_cast<std::int32_t>(place);
    std::uint32_t index = 0;
    std::int32_t equal = 0;
    Node* const nodes = pool.nodes_.data();
    for (unsigned level = pool.levels_; level-- > 0;) {
      Node& node = nodes[pool.starts_[level] + index];
      const __mmask16 later = _mm512_cmpgt_epi32_mask(vector::load(&node), _mm512_set1_epi32(rest));
      const std::uint32_t child = _tzcnt_u32(later);
      const std::int32_t before = node.before(child);
      rest -= before;
      equal = node.totals[child] - before;
      index = index * fanout + child;
      decrement(&node, later);
    }
    slot = {index, place - rest, static_cast<std::uint32_t>(equal)};
  }

  HF_VECTOR_CODE static void take_copy(Pool& pool, Slot& slot) {
    std::uint32_t index = slot.value;
    std::uint32_t smaller = 0;
    Node* const nodes = pool.nodes_.data();
    for (unsigned level = 0, levels = pool.levels_; level < levels; ++level, index /= fanout) {
      Node& node = nodes[pool.starts_[level] + index / fanout];
      smaller += node.before(index % fanout);
      decrement(&node, static_cast<__mmask16>(~0U << index % fanout));
    }
    slot.smaller = smaller;
  }
};

void Pool::take_at_by_vectors(std::uint32_t place, Slot& slot) {
  Vectors::take_at(*this, place, slot);
}

void Pool::take_copy_by_vectors(Slot& slot) {
  Vectors::take_copy(*this, slot);
}

}  // namespace hf::order

#endif
