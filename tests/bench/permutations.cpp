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

Items shuffled(std::size_t size, std::size_t values, std::size_t seed) {
  Items items(size);
  for (std::size_t i = 0; i < size; ++i) items[i] = static_cast<std::uint32_t>(i % values);
  std::shuffle(items.begin(), items.end(), std::mt19937_64(seed));
  return items;
}

Items even_counts(std::size_t size) {
  Items counts(repeated_values, static_cast<std::uint32_t>(size / repeated_values));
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
      state, [&](std::size_t seed) { return shuffled(size, size, seed); },
      [](const Items& items) { return hf::rank_permutation(items); });
}

/// The yardstick: the number that unrank is given, converted to a constant radix.
void get_str(benchmark::State& state) {
  const Natural n = bench::random_below(Natural::factorial(state.range()));
  std::vector<char> text(mpz_sizeinbase(n.get_mpz_t(), 10) + 2);
  measure(state, [&] { return mpz_get_str(text.data(), 10, n.get_mpz_t()); });
}

void unrank_repeats(benchmark::State& state) {
  const Items counts = even_counts(state.range());
  const Natural n = bench::random_below(hf::Arrangements(counts).count());
  measure(state, [&] { return hf::Arrangements(counts).unrank(n); });
}

void rank_repeats(benchmark::State& state) {
  const Items counts = even_counts(state.range());
  const Items items = shuffled(state.range(), repeated_values, 0);
  measure(state, [&] { return hf::Arrangements(counts).rank(items); });
}

void every_size(benchmark::internal::Benchmark* benchmark) {
  for (const int size : {52, 200, 1000, 3000, 10'000, 30'000, 100'000, 1'000'000}) {
    benchmark->Arg(size);
  }
}

}  // namespace

BENCHMARK(unrank)->Apply(bench::time_all_threads)->Apply(every_size);
BENCHMARK(rank)->Apply(bench::time_all_threads)->Apply(every_size);
BENCHMARK(get_str)->Apply(bench::time_all_threads)->Arg(1'000'000);
BENCHMARK(unrank_repeats)->Apply(bench::time_all_threads)->Arg(1'000'000);
BENCHMARK(rank_repeats)->Apply(bench::time_all_threads)->Arg(1'000'000);
