#include "hf/permutation.hpp"

#include <algorithm>
#include <numeric>
#include <string>

#include "hf/arrangements.hpp"
#include "hf/error.hpp"

namespace hf {
namespace {

Arrangements distinct(std::size_t size) {
  if (size > max_items) throw LimitError("more than " + std::to_string(max_items) + " items");
  return Arrangements(std::vector<std::uint32_t>(size, 1));
}

}  // namespace

Factoradic to_lehmer_code(std::span<const std::uint32_t> permutation) {
  rank_permutation(permutation);
  Factoradic code(permutation.begin(), permutation.end());
  for (std::size_t i = 0; i < code.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) code[i] -= permutation[j] < permutation[i] ? 1 : 0;
  }
  return code;
}

Permutation from_lehmer_code(std::span<const std::uint32_t> code) {
  Permutation items(code.size());
  std::iota(items.begin(), items.end(), 0);
  auto next = items.begin();
  for (const auto digit : code) {
    if (digit >= items.end() - next) throw DomainError("a digit is out of range");
    std::rotate(next, next + digit, next + digit + 1);
    ++next;
  }
  return items;
}

Permutation unrank_permutation(std::size_t size, const Natural& rank) {
  return distinct(size).unrank(rank);
}

Natural rank_permutation(std::span<const std::uint32_t> permutation) {
  return distinct(permutation.size()).rank(permutation);
}

Permutation to_permutation(const Natural& n) {
  const auto [size, rank] = split_factorial_sum(n);
  return unrank_permutation(size, rank);
}

Natural from_permutation(std::span<const std::uint32_t> permutation) {
  return rank_permutation(permutation) + factorial_sum(permutation.size());
}

}  // namespace hf
