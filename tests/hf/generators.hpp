// Seeded random naturals, lists and trees.
#pragma once

#include <random>
#include <string>
#include <vector>

#include "hf/hf.hpp"

namespace support {

class Generator {
 public:
  explicit Generator(unsigned seed) : words_(seed) {}

  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(words_() % bound); }

  /// Up to `max_bits` bits, often in long runs, which is where carries and limb edges go wrong.
  hf::Natural natural(std::size_t max_bits) {
    const std::size_t bits = below(max_bits + 1);
    const std::size_t mean_run = below(2) == 0 ? 2 : 2 + below(100);
    hf::Natural n;
    bool bit = true;
    for (std::size_t i = bits; i-- > 0;) {
      if (bit) mpz_setbit(n.get_mpz_t(), i);
      if (below(mean_run) == 0) bit = !bit;
    }
    return n;
  }

  hf::Naturals naturals(std::size_t size, std::size_t max_bits) {
    hf::Naturals list(size);
    for (auto& member : list) member = natural(max_bits);
    return list;
  }

  hf::SmallNaturals small_naturals(std::size_t size, std::size_t bound) {
    hf::SmallNaturals list(size);
    for (auto& member : list) member = below(bound);
    return list;
  }

  hf::Permutation permutation(std::size_t size) {
    hf::Permutation order;
    for (std::uint32_t i = 0; i < size; ++i) order.insert(order.begin() + below(i + 1), i);
    return order;
  }

  hf::Tree tree(std::size_t max_depth, std::size_t max_width, std::size_t ulimit) {
    if (ulimit > 0 && below(max_depth + 1) == 0) return hf::Tree::atom(below(ulimit));
    std::vector<hf::Tree> children(max_depth == 0 ? 0 : below(max_width + 1));
    for (auto& child : children) child = tree(max_depth - 1, max_width, ulimit);
    return hf::Tree::list(std::move(children));
  }

 private:
  std::mt19937 words_;
};

inline hf::Natural power_of_two(std::size_t exponent) {
  return hf::Natural(1) << exponent;
}

/// `inner` in `levels` pairs of brackets.
inline std::string nested(std::size_t levels, const std::string& inner = "") {
  return std::string(levels, '[') + inner + std::string(levels, ']');
}

}  // namespace support
