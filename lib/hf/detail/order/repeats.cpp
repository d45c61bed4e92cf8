#include "hf/detail/order/repeats.hpp"

#include <utility>
#include <vector>

#include "hf/detail/order/interval.hpp"
#include "hf/detail/order/parallel.hpp"
#include "hf/detail/order/pool.hpp"
#include "hf/detail/order/run.hpp"

namespace hf::order {
namespace {

/// Unranks as an arithmetic decoder does, from the fraction rank / count. It recurses on precision,
/// like a half-GCD: the leading half of the bits settles a run of items, and what is left after
/// zooming in on that run settles the next. So the work follows the size of the rank, which is far
/// below that of size! when there are many repeats.
///
/// An item is placed only when the whole interval agrees on it, so nothing is ever taken back.
class Decoder {
 public:
  Decoder(std::span<const std::uint32_t> counts, std::span<std::uint32_t> items, unsigned threads)
      : pool_(counts), open_(items), threads_(threads) {}

  /// Places every item. `x` must be precise enough for that.
  void finish(Interval x) {
    // Runs are not joined here, so smaller pieces than halves come out cheaper.
    while (!open_.empty() && x.bits() > leaf_bits) {
      x.narrow(decode(x.coarse(x.bits() / 3)), threads_);
      step_exactly(x);
    }
    decode_by_words(x);
  }

 private:
  static constexpr std::size_t leaf_bits = 1024;

  /// Places the items that `x` settles, and returns their run.
  Run decode(Interval x) {
    if (x.bits() <= leaf_bits) {
      decode_by_words(x);
      return join_all(words_, threads_);
    }
    Run first = decode(x.coarse(x.bits() / 2));
    x.narrow(first, threads_);
    // The first half may have stopped early, at a boundary that only the later bits can decide.
    const std::optional<WordRun> step = step_exactly(x);
    if (!step) return first;
    append(first, *step);
    return join(first, decode(std::move(x)), threads_);
  }

  /// Places the items that `x` settles, and leaves their runs in words_.
  void decode_by_words(Interval& x) {
    words_.clear();
    while (true) {
      std::optional<WordRun> run = step_by_word(x);
      if (!run) run = step_exactly(x);
      if (!run) return;
      words_.push_back(*run);
    }
  }

  /// Places the items that the leading word of `x` settles, while their run fits in a word.
  std::optional<WordRun> step_by_word(Interval& x) {
    auto [low, high] = x.leading_word();
    WordRun run = empty_run;
    const std::size_t open_before = open_.size();
    while (!open_.empty() && high_word(DoubleWord{run.q} * open_.size()) == 0) {
      // The high words are places in the pool, and the low words the fractions within them.
      const DoubleWord from = DoubleWord{low} * open_.size();
      const DoubleWord to = DoubleWord{high} * open_.size() + (open_.size() - 1);
      const std::optional<WordRun> step = place({high_word(from), high_word(to)});
      if (!step) break;
      append_if_fits(run, *step);
      const DoubleWord before = DoubleWord{step->t} << word_bits;
      low = static_cast<Word>((from - before) / step->p);
      high = static_cast<Word>((to - before) / step->p);
    }
    if (open_.size() == open_before) return std::nullopt;
    x.narrow(run);
    return run;
  }

  /// Places one item, if all the bits of `x` settle it.
  std::optional<WordRun> step_exactly(Interval& x) {
    if (open_.empty()) return std::nullopt;
    const std::optional<WordRun> step = place(x.times(open_.size()));
    if (step) x.narrow(*step);
    return step;
  }

  /// Places the next item, if these places in the pool all hold the same value.
  std::optional<WordRun> place(Interval::Bounds places) {
    const Pool::Slot slot = pool_.at(static_cast<std::uint32_t>(places.low));
    if (places.high >= slot.smaller + slot.equal) return std::nullopt;
    const WordRun step{slot.equal, open_.size(), slot.smaller};
    pool_.remove(slot.value);
    open_.front() = slot.value;
    open_ = open_.subspan(1);
    return step;
  }

  Pool pool_;
  std::span<std::uint32_t> open_;  ///< The positions that have no item yet.
  unsigned threads_;
  std::vector<WordRun> words_;
};

}  // namespace

std::optional<Natural> rank_with_repeats(std::span<const std::uint32_t> counts,
                                         std::span<const std::uint32_t> items) {
  Pool pool(counts);
  std::vector<WordRun> runs;
  runs.reserve(items.size() / 2 + 1);  // Any two positions fit in a word.
  WordRun run = empty_run;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Pool::Slot slot = pool.slot_of(items[i]);
    if (slot.equal == 0) return std::nullopt;
    pool.remove(slot.value);
    const WordRun step{slot.equal, items.size() - i, slot.smaller};
    if (!append_if_fits(run, step)) runs.push_back(std::exchange(run, step));
  }
  runs.push_back(run);
  return rank_of(runs);
}

void unrank_with_repeats(std::span<const std::uint32_t> counts, const Natural& count,
                         const Natural& rank, std::span<std::uint32_t> items) {
  Decoder(counts, items, threads_for(bit_length(count))).finish(Interval(rank, count));
}

}  // namespace hf::order
