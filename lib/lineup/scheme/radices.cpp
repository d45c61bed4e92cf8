#include "lineup/scheme/radices.hpp"

#include <functional>
#include <utility>

#include "lineup/base/parallel.hpp"

namespace lineup::scheme {
namespace {

// Calls work(i) for each pair on a level. Two halves take a core each where `whole` is large.
void for_each_pair(std::size_t pairs, const hf::Natural& whole,
                   const std::function<void(std::size_t)>& work) {
  constexpr std::size_t worth_a_thread_bits = 200'000;
  const std::size_t parts = pairs > 1 && hf::bit_length(whole) > worth_a_thread_bits ? 2 : 1;
  for_each_in_parallel(parts, [&](std::size_t part) {
    for (std::size_t pair = pairs * part / parts; pair < pairs * (part + 1) / parts; ++pair) {
      work(pair);
    }
  });
}

}  // namespace

Radices::Radices(hf::Naturals radices) {
  if (radices.empty()) radices.emplace_back(1);
  levels_.push_back(std::move(radices));
  while (levels_.back().size() > 1) {
    const hf::Naturals& below = levels_.back();
    hf::Naturals level((below.size() + 1) / 2);
    for (std::size_t pair = 0; pair < below.size() / 2; ++pair) {
      level[pair] = below[2 * pair] * below[2 * pair + 1];
    }
    if (below.size() % 2 == 1) level.back() = below.back();
    levels_.push_back(std::move(level));
  }
}

hf::Naturals Radices::split(const hf::Natural& n) const {
  hf::Naturals digits{n};
  for (std::size_t level = levels_.size() - 1; level-- > 0;) {
    const hf::Naturals& radices = levels_[level];
    hf::Naturals below(radices.size());
    for_each_pair(radices.size() / 2, product(), [&](std::size_t pair) {
      mpz_fdiv_qr(below[2 * pair].get_mpz_t(), below[2 * pair + 1].get_mpz_t(),
                  digits[pair].get_mpz_t(), radices[2 * pair + 1].get_mpz_t());
    });
    if (radices.size() % 2 == 1) below.back() = std::move(digits.back());
    digits = std::move(below);
  }
  return digits;
}

hf::Natural Radices::join(hf::Naturals digits) const {
  for (std::size_t level = 0; digits.size() > 1; ++level) {
    hf::Naturals above((digits.size() + 1) / 2);
    for_each_pair(digits.size() / 2, product(), [&](std::size_t pair) {
      above[pair] = digits[2 * pair] * levels_[level][2 * pair + 1] + digits[2 * pair + 1];
    });
    if (digits.size() % 2 == 1) above.back() = std::move(digits.back());
    digits = std::move(above);
  }
  return digits.empty() ? hf::Natural(0) : std::move(digits[0]);
}

}  // namespace lineup::scheme
