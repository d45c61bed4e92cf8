// Unranking with repeats, by arithmetic decoding.
#include <bit>
#include <optional>
#include <utility>
#include <vector>

#include "hf/detail/order/interval.hpp"
#include "hf/detail/order/packed_pool.hpp"
#include "hf/detail/order/parallel.hpp"
#include "hf/detail/order/pool.hpp"
#include "hf/detail/order/repeats.hpp"
#include "hf/detail/order/run.hpp"
#include "hf/detail/order/thresholds.hpp"

namespace hf::order {
namespace {

/// A Pool of this many values no longer stays in the second cache.
constexpr std::size_t min_packed_values = 60'000;

/// Many items to a bit make decoding dearer.
std::size_t parts_for(std::size_t items, std::size_t bits) {
  const std::size_t parts = thresholds().decoded_parts;
  return bits < items * std::bit_width(items) / 2 ? parts * 4 / 3 : parts;
}

/// Unranks as an arithmetic decoder does, from the fraction rank / count. It recurses on precision,
/// like a half-GCD: the leading half of the bits settles a run of items, and what is left after
/// zooming in on that run settles the next. So the work follows the size of the rank, which is far
/// below that of size! when there are many repeats.
///
/// An item is placed only when the whole interval agrees on it, so nothing is ever taken back.
template <class Items>
class Decoder {
 public:
  Decoder(std::span<const std::uint32_t> counts, std::span<std::uint32_t> items)
      : pool_(counts), open_(items) {}

  /// Places every item. `x` must be precise enough for that.
  void finish(Interval x, unsigned threads) {
    if (threads > 1) decode_ahead(x, threads);
    // Runs are not joined here, so smaller pieces than halves come out cheaper.
    while (!open_.empty() && x.bits() > leaf_bits) {
      x.narrow(decode(x.coarse(x.bits() / 3)), threads);
      step_exactly(x);
    }
    decode_by_words(x);
  }

 private:
  static constexpr std::size_t leaf_bits = 2560;
  /// A leading word whose bounds are still this close is likely to settle another word of items.
  static constexpr Word widest_reused = Word{1} << (word_bits * 3 / 8);

  /// While other threads zoom in on the last run with all the bits of `x`, this one does so with
  /// the leading bits alone, and decodes the next run from them.
  void decode_ahead(Interval& x, unsigned threads) {
    const std::size_t parts = parts_for(open_.size(), x.bits());
    Run last{1, 1, 0};
    while (!open_.empty() && x.bits() >= 2 * min_parallel_bits) {
      const std::size_t spent = bit_length(last.q) - bit_length(last.p);
      Interval leading = x.coarse(spent + x.bits() / parts);
      const std::size_t open_before = open_.size();
      Run next;
      run_both(
          true,
          [&] {
            leading.narrow(last, 1);
            next = decode(std::move(leading));
          },
          [&] { x.narrow(last, threads - 1); });
      last = std::move(next);
      // With nothing placed, x is up to date, and at a boundary that only its later bits decide.
      if (open_.size() == open_before) step_exactly(x);
    }
    x.narrow(last, threads);
  }

  /// Places the items that `x` settles, and returns their run.
  Run decode(Interval x) {
    if (x.bits() <= leaf_bits) {
      decode_by_words(x);
      return join_all(words_);
    }
    const std::size_t bits = x.bits();
    Run first = decode(x.coarse(bits / 2));
    x.narrow(first, 1);
    if (x.bits() > bits - bits / 4) {
      // The first half has stopped early, at a boundary that only the later bits can decide.
      const std::optional<WordRun> step = step_exactly(x);
      if (!step) return first;
      append(first, *step);
    }
    return join(first, decode(std::move(x)));
  }

  /// Places the items that `x` settles, and leaves their runs in words_.
  void decode_by_words(Interval& x) {
    words_.clear();
    while (true) {
      const std::size_t words_before = words_.size();
      Interval::Bounds leading = x.leading_word();
      while (const std::optional<WordRun> run = step_by_word(leading)) {
        x.narrow(*run);
        words_.push_back(*run);
        if (leading.high - leading.low > widest_reused) break;
      }
      if (words_.size() > words_before) continue;
      const std::optional<WordRun> run = step_exactly(x);
      if (!run) return;
      words_.push_back(*run);
    }
  }

  /// Places the items that a leading word settles, while their run fits in a word, and zooms in.
  std::optional<WordRun> step_by_word(Interval::Bounds& leading) {
    auto [low, high] = leading;
    WordRun run = empty_run;
    const std::size_t open_before = open_.size();
    while (!open_.empty() && high_word(DoubleWord{run.q} * open_.size()) == 0) {
      // The high words are places in the pool, and the low words the fractions within them.
      const DoubleWord from = DoubleWord{low} * open_.size();
      const DoubleWord to = DoubleWord{high} * open_.size() + (open_.size() - 1);
      const std::optional<WordRun> step = place({high_word(from), high_word(to)});
      if (!step) break;
      append_if_fits(run, *step);
      if (step->p == 1) {  // Saves the divisions, and waiting for the pool.
        low = static_cast<Word>(from);
        high = static_cast<Word>(to);
        continue;
      }
      const DoubleWord before = DoubleWord{step->t} << word_bits;
      low = word_quotient(from - before, step->p);
      high = word_quotient(to - before, step->p);
    }
    if (open_.size() == open_before) return std::nullopt;
    leading = {low, high};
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
    const auto first = static_cast<std::uint32_t>(places.low);
    if (places.high != first) {
      const Pool::Slot slot = pool_.at(first);
      if (places.high >= slot.smaller + slot.equal) return std::nullopt;
    }
    const Pool::Slot slot = pool_.take_at(first);
    const WordRun step{slot.equal, open_.size(), slot.smaller};
    open_.front() = slot.value;
    open_ = open_.subspan(1);
    return step;
  }

  Items pool_;
  std::span<std::uint32_t> open_;  ///< The positions that have no item yet.
  std::vector<WordRun> words_;
};

}  // namespace

void unrank_with_repeats(std::span<const std::uint32_t> counts, const Natural& count,
                         const Natural& rank, std::span<std::uint32_t> items) {
  const unsigned threads = threads_for(bit_length(count));
  if (counts.size() < min_packed_values) {
    Decoder<Pool>(counts, items).finish(Interval(rank, count), threads);
  } else {
    Decoder<PackedPool>(counts, items).finish(Interval(rank, count), threads);
  }
}

}  // namespace hf::order
