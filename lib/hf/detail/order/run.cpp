#include "hf/detail/order/run.hpp"

#include "hf/detail/order/parallel.hpp"

namespace hf::order {
namespace {

/// Up to this many words, appending one by one beats splitting.
constexpr std::size_t leaf_words = 32;

Run append_all(std::span<const WordRun> runs) {
  Run run;
  for (Natural* n : {&run.p, &run.q, &run.t}) {
    mpz_realloc2(n->get_mpz_t(), (runs.size() + 2) * word_bits);
  }
  run.p = 1;
  run.q = 1;
  for (const WordRun& next : runs) append(run, next);
  return run;
}

// A run's q is only used to scale what comes before it, so the first run's is not wanted.
Run join(const Run& left, const Run& right, unsigned threads, bool q_wanted) {
  Run run;
  Natural within;
  run_both(
      threads > 1 && bit_length(right.q) >= min_parallel_bits / 2,
      [&] {
        run.t = multiply(left.t, right.q);
        if (q_wanted) run.p = multiply(left.p, right.p);
      },
      [&] {
        within = multiply(left.p, right.t);
        if (q_wanted) {
          run.q = multiply(left.q, right.q);
        } else {
          run.p = multiply(left.p, right.p);
        }
      });
  run.t += within;
  return run;
}

Run join_all(std::span<const WordRun> runs, unsigned threads, bool q_wanted) {
  if (runs.size() <= leaf_words) return append_all(runs);
  const std::size_t half = runs.size() / 2;
  Run left;
  Run right;
  run_both(
      threads > 1 && runs.size() * word_bits >= min_parallel_bits,
      [&] { left = join_all(runs.first(half), (threads + 1) / 2, q_wanted); },
      [&] { right = join_all(runs.subspan(half), (threads + 1) / 2, true); });
  return join(left, right, threads, q_wanted);
}

}  // namespace

void append(Run& run, const WordRun& next) {
  run.t *= next.q;
  mpz_addmul_ui(run.t.get_mpz_t(), run.p.get_mpz_t(), next.t);
  run.p *= next.p;
  run.q *= next.q;
}

Run join(const Run& left, const Run& right, unsigned threads) {
  return join(left, right, threads, true);
}

Run join_all(std::span<const WordRun> runs, unsigned threads) {
  return join_all(runs, threads, true);
}

// The whole has q / p arrangements, and t / q of them come first.
Natural rank_of(std::span<const WordRun> runs) {
  const Run whole = join_all(runs, threads_for(runs.size() * word_bits), false);
  Natural rank;
  mpz_divexact(rank.get_mpz_t(), whole.t.get_mpz_t(), whole.p.get_mpz_t());
  return rank;
}

}  // namespace hf::order
