#include "lineup/base/text_sort.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <span>
#include <utility>

#include "lineup/base/memory.hpp"

namespace lineup {
namespace {

using Entries = std::span<SortedText>;
constexpr std::size_t prefix_size = sizeof(std::uint64_t);

// Eight bytes from `depth` on, padded with zeros, as a number that compares as they do.
std::uint64_t prefix_at(std::string_view text, std::size_t depth) {
  std::uint64_t prefix = 0;
  for (std::size_t at = depth; at < depth + prefix_size; ++at) {
    prefix = prefix << 8 | (at < text.size() ? static_cast<unsigned char>(text[at]) : 0U);
  }
  return prefix;
}

// A radix sort on the highest eight bits that differ, so at most eight calls deep.
void sort_by_prefix(Entries entries, Entries spare) {
  if (entries.size() <= 48) {
    std::sort(entries.begin(), entries.end(),
              [](const SortedText& a, const SortedText& b) { return a.prefix < b.prefix; });
    return;
  }
  std::uint64_t differing = 0;
  for (const SortedText& entry : entries) differing |= entry.prefix ^ entries[0].prefix;
  if (differing == 0) return;
  const int shift = std::max(0, 56 - std::countl_zero(differing));
  std::array<std::uint32_t, 256> next{};
  for (const SortedText& entry : entries) ++next[entry.prefix >> shift & 0xFF];
  std::uint32_t begin = 0;
  for (std::uint32_t& place : next) begin += std::exchange(place, begin);
  for (const SortedText& entry : entries) spare[next[entry.prefix >> shift & 0xFF]++] = entry;
  std::copy_n(spare.begin(), entries.size(), entries.begin());
  begin = 0;
  for (const std::uint32_t end : next) {
    if (end - begin > 1) sort_by_prefix(entries.subspan(begin, end - begin), spare);
    begin = end;
  }
}

}  // namespace

std::vector<SortedText> sort_texts(const Texts& texts) {
  std::vector<SortedText> sorted;
  std::vector<SortedText> spare;
  reserve_large(sorted, texts.size());
  reserve_large(spare, texts.size());
  for (std::uint32_t index = 0; index < texts.size(); ++index) sorted.push_back({.index = index});
  spare.resize(texts.size());

  // Runs whose texts agree in their first `depth` bytes.
  std::vector<std::pair<Entries, std::size_t>> pending{{sorted, 0}};
  while (!pending.empty()) {
    const auto [run, depth] = pending.back();
    pending.pop_back();
    for (SortedText& entry : run) entry.prefix = prefix_at(texts[entry.index], depth);
    sort_by_prefix(run, spare);
    for (std::size_t begin = 0, end = 0; begin < run.size(); begin = end) {
      while (end < run.size() && run[end].prefix == run[begin].prefix) ++end;
      const bool ended = (run[begin].prefix & 0xFF) == 0;
      if (ended) {
        for (std::size_t at = begin + 1; at < end; ++at) run[at].repeats_previous = true;
      } else if (end - begin > 1) {
        pending.emplace_back(run.subspan(begin, end - begin), depth + prefix_size);
      }
    }
  }
  return sorted;
}

}  // namespace lineup
