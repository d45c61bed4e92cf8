// On a list of a million items, most of the time goes in page faults and cache misses.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

namespace lineup {

/// Tells the system that a large buffer is about to be filled. It changes nothing but the speed.
void prefer_huge_pages(void* buffer, std::size_t bytes);

template <typename Container>
void reserve_large(Container& container, std::size_t count) {
  container.reserve(count);
  prefer_huge_pages(container.data(), count * sizeof(*container.data()));
}

/// Calls use(i, text_at(i)) for each i below `count`, in order. The texts are looked up in
/// batches, so that the cache misses of scattered ones overlap.
template <typename TextAt, typename Use>
void gather(std::size_t count, TextAt text_at, Use use) {
  constexpr std::size_t batch = 32;
  std::array<std::string_view, batch> texts;
  for (std::size_t begin = 0; begin < count; begin += batch) {
    const std::size_t size = std::min(batch, count - begin);
    for (std::size_t at = 0; at < size; ++at) texts[at] = text_at(begin + at);
    for (std::size_t at = 0; at < size; ++at) {
      __builtin_prefetch(texts[at].data());
      __builtin_prefetch(texts[at].data() + texts[at].size());
    }
    for (std::size_t at = 0; at < size; ++at) use(begin + at, texts[at]);
  }
}

}  // namespace lineup
