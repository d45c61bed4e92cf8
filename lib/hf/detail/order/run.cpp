#include "hf/detail/order/run.hpp"

#include <algorithm>
#include <array>

#include "hf/detail/limbs.hpp"
#include "hf/detail/order/parallel.hpp"

namespace hf::order {
namespace {

/// Up to this many words, appending one by one beats splitting.
constexpr std::size_t leaf_words = 24;

// Each of the three has at most as many words as q, which grows by at most one for each run.
Run append_all(std::span<const WordRun> runs) {
  std::array<WordRun, leaf_words + 1> words;
  words[0] = empty_run;
  std::size_t size = 1;
  for (const WordRun next : runs) {
    WordRun carry{0, 0, 0};
    Word other_carry = 0;
    for (WordRun& word : std::span(words).first(size)) {
      word.t = multiply_add(word.t, next.q, 0, carry.t);
      word.t = multiply_add(word.p, next.t, word.t, other_carry);
      word.p = multiply_add(word.p, next.p, 0, carry.p);
      word.q = multiply_add(word.q, next.q, 0, carry.q);
    }
    carry.t += other_carry;
    words[size] = carry;
    size += carry.q != 0 ? 1 : 0;
  }
  const auto gather = [&](Word WordRun::* number) {
    return detail::build_natural(size * word_bits, [&](std::span<Word> limbs) {
      for (std::size_t i = 0; i < size; ++i) limbs[i] = words[i].*number;
    });
  };
  return {gather(&WordRun::p), gather(&WordRun::q), gather(&WordRun::t)};
}

/// Only the ratios count, and with many repeats all three numbers end in zero limbs.
void cancel_twos(Run& run) {
  mp_bitcnt_t twos = mpz_scan1(run.p.get_mpz_t(), 0);
  if (twos < word_bits) return;
  twos = std::min({twos, mpz_scan1(run.q.get_mpz_t(), 0), mpz_scan1(run.t.get_mpz_t(), 0)});
  if (twos < word_bits) return;
  for (Natural* n : {&run.p, &run.q, &run.t}) *n >>= twos - twos % word_bits;
}

}  // namespace

void append(Run& run, const WordRun& next) {
  run.t *= next.q;
  mpz_addmul_ui(run.t.get_mpz_t(), run.p.get_mpz_t(), next.t);
  run.p *= next.p;
  run.q *= next.q;
}

Run join(const Run& left, const Run& right, unsigned threads, Wanted wanted) {
  Run run;
  std::array<ProductSum, 3> sums{{{&run.t, &left.t, &right.q, &left.p, &right.t}}};
  std::size_t count = 1;
  if (wanted.p) sums[count++] = {&run.p, &left.p, &right.p};
  if (wanted.q) sums[count++] = {&run.q, &left.q, &right.q};
  multiply_all(std::span(sums).first(count), threads);
  cancel_twos(run);
  return run;
}

Run join_all(std::span<const WordRun> runs, unsigned threads, Wanted wanted) {
  if (runs.size() <= leaf_words) return append_all(runs);
  const std::size_t half = runs.size() / 2;
  Run left;
  Run right;
  run_both(
      threads > 1 && runs.size() * word_bits >= min_parallel_bits,
      [&] { left = join_all(runs.first(half), (threads + 1) / 2, {true, wanted.q}); },
      [&] { right = join_all(runs.subspan(half), (threads + 1) / 2, {wanted.p, true}); });
  return join(left, right, threads, wanted);
}

}  // namespace hf::order
