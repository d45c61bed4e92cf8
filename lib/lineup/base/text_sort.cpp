#include "lineup/base/text_sort.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstring>
#include <span>
#include <utility>

#include "lineup/base/memory.hpp"
#include "lineup/base/parallel.hpp"

namespace lineup {
namespace {

using Entries = std::span<SortedText>;
constexpr std::size_t prefix_size = sizeof(std::uint64_t);

// Eight bytes from `depth` on, padded with zeros, as a number that compares as they do.
std::uint64_t prefix_at(std::string_view text, std::size_t depth) {
  std::array<unsigned char, prefix_size> bytes{};
  if (depth + prefix_size <= text.size()) {
    std::memcpy(bytes.data(), &text[depth], prefix_size);
  } else if (depth < text.size()) {
    std::memcpy(bytes.data(), &text[depth], text.size() - depth);
  }
  const auto at = [&](std::size_t byte) { return std::uint64_t{bytes[byte]} << (56 - 8 * byte); };
  return at(0) | at(1) | at(2) | at(3) | at(4) | at(5) | at(6) | at(7);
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

// The entries come with their first prefixes.
void sort_part(const Texts& texts, Entries part, Entries spare) {
  // Runs whose texts agree in their first `depth` bytes.
  std::vector<std::pair<Entries, std::size_t>> pending{{part, 0}};
  while (!pending.empty()) {
    const Entries run = pending.back().first;
    const std::size_t depth = pending.back().second;
    pending.pop_back();
    if (depth > 0) {
      gather(
          run.size(), [&](std::size_t at) { return texts[run[at].index]; },
          [&](std::size_t at, std::string_view text) { run[at].prefix = prefix_at(text, depth); });
    }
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
}

// Cuts the entries into `count` stretches of about one size, each with lower prefixes than the
// next.
std::vector<Entries> cut_by_prefix(Entries entries, std::size_t count) {
  constexpr std::size_t samples = 1000;
  std::vector<std::uint64_t> sample;
  for (std::size_t at = 0; count > 1 && at < samples; ++at) {
    sample.push_back(entries[entries.size() / samples * at].prefix);
  }
  std::sort(sample.begin(), sample.end());
  std::vector<Entries> parts;
  for (std::size_t part = 1; part < count; ++part) {
    const std::uint64_t bound = sample[samples * part / count];
    std::size_t size = 0;
    for (SortedText& entry : entries) {  // Unlike std::partition, with no branch to mispredict.
      const bool is_low = entry.prefix < bound;
      std::swap(entry, entries[size]);
      size += is_low ? 1 : 0;
    }
    parts.push_back(entries.first(size));
    entries = entries.subspan(size);
  }
  parts.push_back(entries);
  return parts;
}

}  // namespace

std::vector<SortedText> sort_texts(const Texts& texts) {
  std::vector<SortedText> sorted;
  reserve_large(sorted, texts.size());
  for (std::uint32_t index = 0; index < texts.size(); ++index) {
    sorted.push_back({.prefix = prefix_at(texts[index], 0), .index = index});
  }
  const std::vector<Entries> parts = cut_by_prefix(sorted, parts_for_cores(texts.size()).size());
  for_each_in_parallel(parts.size(), [&](std::size_t part) {
    std::vector<SortedText> spare;
    reserve_large(spare, parts[part].size());
    spare.resize(parts[part].size());
    sort_part(texts, parts[part], spare);
  });
  return sorted;
}

}  // namespace lineup
