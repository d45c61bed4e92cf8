// Ranking and unranking by the number of items. Every call builds its own product tree.
#include <algorithm>
#include <random>
#include <vector>

#include "hf/arrangements.hpp"
#include "hf/permutation.hpp"
#include "support.hpp"

namespace {

using bench::measure;
using hf::Natural;
using Items = std::vector<std::uint32_t>;

constexpr std::uint32_t repeated_values = 100;

/// Short lists take turns among many inputs, so that the branch predictor cannot learn one.
template <class Make, class Work>
void measure_in_turn(benchmark::State& state, const Make& make, const Work& work) {
  const std::size_t count = state.range() <= 1000 ? 256 : 1;
  std::vector<decltype(make(0))> inputs;
  inputs.reserve(count);
  for (std::size_t seed = 0; seed < count; ++seed) inputs.push_back(make(seed));
  std::size_t turn = 0;
  measure(state, [&] { return work(inputs[turn++ & (count - 1)]); });
}

Items shuffled(const Items& counts, std::size_t seed) {
  Items items;
  for (std::uint32_t value = 0; value < counts.size(); ++value) {
    items.insert(items.end(), counts[value], value);
  }
  std::shuffle(items.begin(), items.end(), std::mt19937_64(seed));
  return items;
}

Items even_counts(std::size_t size) {
  Items counts(repeated_values, static_cast<std::uint32_t>(size / repeated_values));
  return counts;
}

/// As a list of names has them: one value in 32 occurs twice.
Items mostly_distinct_counts(std::size_t size) {
  constexpr std::size_t repeated_one_in = 32;
  const std::size_t repeated = size / (repeated_one_in + 1);
  Items counts(size - repeated, 1);
  for (std::size_t i = 0; i < repeated; ++i) counts[i * repeated_one_in] = 2;
  return counts;
}

void unrank(benchmark::State& state) {
  const std::size_t size = state.range();
  const Natural count = Natural::factorial(size);
  measure_in_turn(
      state, [&](std::size_t seed) { return bench::random_below(count, seed); },
      [&](const Natural& n) { return hf::unrank_permutation(size, n); });
}

void rank(benchmark::State& state) {
  const std::size_t size = state.range();
  measure_in_turn(
      state, [&](std::size_t seed) { return shuffled(Items(size, 1), seed); },
      [](const Items& items) { return hf::rank_permutation(items); });
}

/// The yardstick: the number that unrank is given, converted to a constant radix.
void get_str(benchmark::State& state) {
  const Natural n = bench::random_below(Natural::factorial(state.range()));
  std::vector<char> text(mpz_sizeinbase(n.get_mpz_t(), 10) + 2);
  measure(state, [&] { return mpz_get_str(text.data(), 10, n.get_mpz_t()); });
}

template <Items (*MakeCounts)(std::size_t)>
void unrank_counted(benchmark::State& state) {
  const Items counts = MakeCounts(state.range());
  const Natural n = bench::random_below(hf::Arrangements(counts).count());
  measure(state, [&] { return hf::Arrangements(counts).unrank(n); });
}

template <Items (*MakeCounts)(std::size_t)>
void rank_counted(benchmark::State& state) {
  const Items counts = MakeCounts(state.range());
  const Items items = shuffled(counts, 0);
  measure(state, [&] { return hf::Arrangements(counts).rank(items); });
}

void a_million(benchmark::internal::Benchmark* benchmark) {
  benchmark->Apply(bench::time_all_threads)->Arg(1'000'000);
}

void every_size(benchmark::internal::Benchmark* benchmark) {
  for (const int size : {52, 200, 1000, 3000, 10'000, 30'000, 100'000, 1'000'000}) {
    benchmark->Arg(size);
  }
}

}  // namespace

BENCHMARK(unrank)->Apply(bench::time_all_threads)->Apply(every_size);
BENCHMARK(rank)->Apply(bench::time_all_threads)->Apply(every_size);
BENCHMARK(get_str)->Apply(a_million);
BENCHMARK(unrank_counted<even_counts>)->Name("unrank_repeats")->Apply(a_million);
BENCHMARK(rank_counted<even_counts>)->Name("rank_repeats")->Apply(a_million);
BENCHMARK(unrank_counted<mostly_distinct_counts>)->Name("unrank_mostly_distinct")->Apply(a_million);
BENCHMARK(rank_counted<mostly_distinct_counts>)->Name("rank_mostly_distinct")->Apply(a_million);
