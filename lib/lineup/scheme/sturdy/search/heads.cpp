#include "lineup/scheme/sturdy/search/heads.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "lineup/base/parallel.hpp"
#include "lineup/scheme/sturdy/search/runs.hpp"
#include "lineup/scheme/sturdy/search/trend.hpp"

namespace lineup::scheme::format3 {
namespace {

constexpr std::size_t head_count = std::size_t{1} << head_bits;
// Heads for one call of the cipher, and for one task.
constexpr std::size_t batch_heads = 256;
constexpr std::size_t task_heads = 4096;
// The counts of entries that a proper fit tries.
constexpr std::array<std::size_t, 8> fit_counts{11, 15, 20, 26, 34, 46, 64, 128};

// A rough score of each head, at 2 * head, and of the same in a reversed list, at the next index.
using Scores = Wiped<std::uint8_t>;

// Values are rounded to 64 levels, so that the piles of patience sorting are the bits of a word.
constexpr int level_count = 64;

// The first entries, and their scores. The longest run finds a whole list; but an excerpt has few
// levels, and shows by how few of them are outside that run.
struct Window {
  std::vector<std::uint32_t> rows;  // By place, where each entry's levels start.
  Scores long_run = Scores(2 * head_count);
  Scores few_strays = Scores(2 * head_count);

  void score(std::size_t head, const std::uint8_t* levels) {
    std::uint64_t rising = 0;
    std::uint64_t falling = 0;
    std::uint64_t seen = 0;
    for (const std::uint32_t row : rows) {
      const std::uint64_t up = std::uint64_t{1} << levels[row];
      const std::uint64_t down = std::uint64_t{1} << (level_count - 1 - levels[row]);
      // The borrow clears the lowest pile that is not below the new one.
      rising = (rising & (rising - up)) | up;
      falling = (falling & (falling - down)) | down;
      seen |= up;
    }
    const int unseen = level_count - std::popcount(seen);
    std::size_t at = 2 * head;
    for (const int run : {std::popcount(rising), std::popcount(falling)}) {
      long_run[at] = static_cast<std::uint8_t>(3 * run + unseen);
      few_strays[at++] = static_cast<std::uint8_t>(run + unseen);
    }
  }
};

void sweep(std::span<const Entry> entries, const Keys& keys, std::size_t first_head,
           std::vector<Window>& windows) {
  Tree tree(keys);
  Wiped<Block> states(batch_heads);
  Wiped<Block> blocks(batch_heads);
  Wiped<std::uint8_t> levels(entries.size() * batch_heads);
  for (std::size_t begin = first_head; begin < first_head + task_heads; begin += batch_heads) {
    for (std::size_t at = 0; at < batch_heads; ++at) states[at] = block_of(begin + at);
    tree.to_states(states);
    std::uint8_t* level = levels.data();
    for (const Entry& entry : entries) {
      std::transform(states.begin(), states.end(), blocks.begin(),
                     [tag = entry.mark.tag](const Block& state) { return state ^ tag; });
      tree.to_values(blocks);
      for (const Block& block : blocks) {
        *level++ = static_cast<std::uint8_t>(Tree::value_in(block) >> 58);
      }
    }
    for (Window& window : windows) {
      for (std::size_t at = 0; at < batch_heads; ++at) window.score(begin + at, &levels[at]);
    }
  }
}

void add_best(const Scores& scores, std::size_t shortlist, Wiped<std::uint32_t>& chosen) {
  std::array<std::size_t, 256> tally{};
  for (const std::uint8_t score : scores) ++tally[score];
  std::size_t least = tally.size() - 1;
  std::size_t ties = shortlist;
  while (tally[least] < ties) ties -= tally[least--];
  for (std::uint32_t at = 0; at < scores.size(); ++at) {
    if (scores[at] < least || (scores[at] == least && ties == 0)) continue;
    if (scores[at] == least) --ties;
    chosen.push_back(at);
  }
}

Wiped<std::uint32_t> rough_choice(std::span<const Entry> entries, const Keys& keys,
                                  const Effort& effort) {
  std::vector<Window> windows;
  std::size_t used = 0;
  for (const std::size_t count : effort.counts) {
    if (used == entries.size()) break;
    used = std::min(count, entries.size());
    Window& window = windows.emplace_back();
    for (const Spot& spot : spots_of(entries.first(used))) {
      window.rows.push_back(static_cast<std::uint32_t>(spot.entry * batch_heads));
    }
  }
  for_each_in_parallel(head_count / task_heads, [&](std::size_t task) {
    sweep(entries.first(used), keys, task * task_heads, windows);
  });
  Wiped<std::uint32_t> chosen;
  for (const Window& window : windows) {
    add_best(window.long_run, effort.shortlist, chosen);
    add_best(window.few_strays, effort.shortlist, chosen);
  }
  std::sort(chosen.begin(), chosen.end());
  chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
  return chosen;
}

void fit(Head& head, std::span<const Entry> entries, const std::vector<Spots>& windows,
         const Keys& keys) {
  Tree tree(keys);
  Wiped<Block> blocks(1, block_of(head.bits));
  tree.to_states(blocks);
  for (const Entry& entry : entries) blocks.push_back(blocks[0] ^ entry.mark.tag);
  tree.to_values(std::span(blocks).subspan(1));
  Wiped<std::uint64_t> values(entries.size());
  for (std::size_t at = 0; at < values.size(); ++at) {
    values[at] = upright(Tree::value_in(blocks[at + 1]), head.reversed);
  }
  for (const Spots& spots : windows) {
    head.evidence = std::max(head.evidence, Trend(spots, values).evidence());
  }
}

}  // namespace

Wiped<Head> likely_heads(const Sample& sample, const Keys& keys, const Effort& effort) {
  // The shortest frame gives the head most entries.
  const auto entries = std::span(sample).first(
      std::min(entries_before(sample, 1, frame_sizes().front()), 2 * effort.counts.back()));
  std::vector<Spots> windows;
  for (const std::size_t count : fit_counts) {
    windows.push_back(spots_of(entries.first(std::min(count, entries.size()))));
    if (count >= entries.size()) break;
  }
  Wiped<Head> heads;
  for (const std::uint32_t index : rough_choice(entries, keys, effort)) {
    heads.push_back({index / 2, index % 2 == 1});
  }
  for_each_in_parallel(heads.size(),
                       [&](std::size_t at) { fit(heads[at], entries, windows, keys); });
  std::sort(heads.begin(), heads.end(),
            [](const Head& a, const Head& b) { return a.evidence > b.evidence; });
  return heads;
}

}  // namespace lineup::scheme::format3
