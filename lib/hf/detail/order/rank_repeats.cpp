// Ranking with repeats, by joining the runs of all positions.
#include <bit>
#include <utility>
#include <vector>

#include "hf/detail/order/division.hpp"
#include "hf/detail/order/parallel.hpp"
#include "hf/detail/order/pool.hpp"
#include "hf/detail/order/repeats.hpp"
#include "hf/detail/order/run.hpp"

namespace hf::order {
namespace {

using Items = std::span<const std::uint32_t>;

/// The run of `items`, which start an arrangement of the `size` items that `counts` has. None if a
/// value occurs too often.
std::optional<Run> run_of(Items counts, std::size_t size, Items items, unsigned threads,
                          Wanted wanted) {
  Pool pool(counts);
  std::vector<WordRun> runs;
  runs.reserve(items.size() / (word_bits / std::bit_width(size | 1)) + 1);
  WordRun run = empty_run;
  for (const std::uint32_t item : items) {
    const Pool::Slot slot = pool.take_copy(item);
    if (slot.equal == 0) return std::nullopt;
    const WordRun step{slot.equal, size--, slot.smaller};
    if (!append_if_fits(run, step)) runs.push_back(std::exchange(run, step));
  }
  runs.push_back(run);
  return join_all(runs, threads, wanted);
}

/// The same for the items from `start` on.
std::optional<Run> run_from(Items counts, Items items, std::size_t start, unsigned threads,
                            Wanted wanted) {
  std::vector<std::uint32_t> left(counts.begin(), counts.end());
  for (const std::uint32_t item : items.first(start)) {
    if (item >= left.size() || left[item]-- == 0) return std::nullopt;
  }
  return run_of(left, items.size() - start, items.subspan(start), threads, wanted);
}

/// A run that reaches the end has q / p arrangements, and t / q of them come first.
std::optional<Natural> rank_within(const std::optional<Run>& run, unsigned threads) {
  if (!run) return std::nullopt;
  return divide_exactly(run->t, run->p, threads);
}

/// Joins the runs of two halves, which are found side by side.
std::optional<Natural> rank_by_joining(Items counts, Items items, unsigned threads) {
  const std::size_t half = items.size() / 2;
  const unsigned each = (threads + 1) / 2;
  std::optional<Run> head;
  std::optional<Run> tail;
  run_both(
      true, [&] { head = run_of(counts, items.size(), items.first(half), each, {.q = false}); },
      [&] { tail = run_from(counts, items, half, each, {}); });
  if (!head || !tail) return std::nullopt;
  return rank_within(join(*head, *tail, threads, {.q = false}), threads);
}

/// Adds the arrangements that differ from ours in the head to those that differ only in the tail.
/// With a count far shorter than the runs, dividing twice costs less than the last join.
std::optional<Natural> rank_by_adding(Items counts, const Natural& count, Items items,
                                      unsigned threads) {
  // The head has the longer numbers, so it gets fewer items.
  const std::size_t middle = items.size() / 16 * 7;
  const unsigned each = (threads + 1) / 2;
  std::optional<Natural> in_head;
  std::optional<Natural> in_tail;
  run_both(
      true,
      [&] {
        const auto head = run_of(counts, items.size(), items.first(middle), each, {.p = false});
        if (head) in_head = divide_exactly(multiply(count, head->t, each), head->q, each);
      },
      [&] { in_tail = rank_within(run_from(counts, items, middle, each, {.q = false}), each); });
  if (!in_head || !in_tail) return std::nullopt;
  return *in_head + *in_tail;
}

}  // namespace

std::optional<Natural> rank_with_repeats(Items counts, const Natural& count, Items items) {
  const std::size_t run_bits = items.size() * std::bit_width(items.size());
  const unsigned threads = threads_for(run_bits);
  if (threads == 1) return rank_within(run_of(counts, items.size(), items, 1, {.q = false}), 1);
  return bit_length(count) < run_bits / 2 ? rank_by_adding(counts, count, items, threads)
                                          : rank_by_joining(counts, items, threads);
}

}  // namespace hf::order
