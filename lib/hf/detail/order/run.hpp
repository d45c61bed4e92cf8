// Runs of positions in an arrangement with repeats, and how they combine.
#pragma once

#include <span>

#include "hf/detail/order/arithmetic.hpp"
#include "hf/natural.hpp"

namespace hf::order {

/// Of the arrangements that agree with ours before a run of positions, the fraction t / q comes
/// before ours within the run, and the fraction p / q agrees with it. So t + p <= q.
/// For one position, q items are left, p of them equal the chosen one and t are smaller.
template <class Number>
struct BasicRun {
  Number p;
  Number q;
  Number t;
};

using WordRun = BasicRun<Word>;
using Run = BasicRun<Natural>;

inline constexpr WordRun empty_run{1, 1, 0};

/// Extends `run` by the positions that follow it if it still fits, and says whether it did.
inline bool append_if_fits(WordRun& run, const WordRun& next) {
  if (!multiply_if_fits(run.q, next.q)) return false;
  run.t = run.t * next.q + run.p * next.t;
  run.p *= next.p;
  return true;
}

/// Extends `run` by the positions that follow it.
void append(Run& run, const WordRun& next);

/// A run's p only scales what comes after it, and its q what comes before, so the caller may have
/// no use for one of them. One that is not wanted may be left at zero.
struct Wanted {
  bool p = true;
  bool q = true;
};

/// Two adjacent runs as one.
Run join(const Run& left, const Run& right, unsigned threads = 1, Wanted wanted = {});

/// Adjacent runs as one, by binary splitting.
Run join_all(std::span<const WordRun> runs, unsigned threads = 1, Wanted wanted = {});

}  // namespace hf::order
