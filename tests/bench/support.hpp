// What the library's benchmarks share.
#pragma once

#include <benchmark/benchmark.h>

#include <cstddef>

#include "hf/natural.hpp"

namespace bench {

/// The same natural below `bound` in every run.
inline hf::Natural random_below(const hf::Natural& bound, std::size_t seed = 0) {
  gmp_randclass random(gmp_randinit_lc_2exp_size, 128);
  random.seed(seed + 1);
  return random.get_z_range(bound);
}

/// Reports wall time, and the CPU time of all threads.
inline void time_all_threads(benchmark::internal::Benchmark* benchmark) {
  benchmark->UseRealTime()->MeasureProcessCPUTime()->MinTime(0.05)->Unit(benchmark::kMicrosecond);
}

/// Times `work`, and keeps its result from being optimised away.
template <class Work>
void measure(benchmark::State& state, const Work& work) {
  for ([[maybe_unused]] auto iteration : state) {
    auto result = work();
    benchmark::DoNotOptimize(result);
  }
}

}  // namespace bench
