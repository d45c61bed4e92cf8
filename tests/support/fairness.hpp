// The tests that tell orders from fair shuffles.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace support {

inline constexpr int fairness_samples = 3000;

/// How far each statistic is from that of fair shuffles, in standard deviations.
struct Deviations {
  double places;
  double inversions;
};

/// order_of(sample) gives an order of 0 to n - 1, for one n.
inline Deviations deviations(const std::function<std::vector<std::uint32_t>(int)>& order_of) {
  std::size_t size = 0;
  std::vector<double> counts;
  double inversions = 0;
  for (int sample = 0; sample < fairness_samples; ++sample) {
    const std::vector<std::uint32_t> order = order_of(sample);
    size = order.size();
    counts.resize(size * size);
    const std::uint32_t* items = order.data();  // Tests are not optimised.
    for (std::size_t place = 0; place < size; ++place) {
      int greater = 0;
      for (std::size_t at = 0; at < place; ++at) greater += items[at] > items[place] ? 1 : 0;
      inversions += greater;
      ++counts[place * size + items[place]];
    }
  }
  const auto n = static_cast<double>(size);
  const double expected = fairness_samples / n;
  double chi_square = 0;
  for (const double count : counts) {
    chi_square += (count - expected) * (count - expected) / expected;
  }
  // For permutations, (n - 1) / n of Pearson's sum has (n - 1)^2 degrees of freedom.
  const double freedom = (n - 1) * (n - 1);
  const double variance = n * (n - 1) * (2 * n + 5) / 72 / fairness_samples;
  return {std::abs(chi_square * (n - 1) / n - freedom) / std::sqrt(2 * freedom),
          std::abs(inversions / fairness_samples - n * (n - 1) / 4) / std::sqrt(variance)};
}

}  // namespace support
