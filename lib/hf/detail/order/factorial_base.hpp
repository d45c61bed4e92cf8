// Naturals <-> a fixed number of factoradic digits, by divide and conquer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hf/natural.hpp"

namespace hf::order {

/// The product tree of the radices size, size - 1, ..., 1. Digits come most significant first, as
/// in a Lehmer code. Up to a few hundred digits there is no tree and nothing is allocated.
class FactorialBase {
 public:
  explicit FactorialBase(std::size_t size);

  /// Fills `digits`, one for each radix. Returns false if n >= size!.
  bool split(const Natural& n, std::span<std::uint32_t> digits) const;
  /// The natural with these digits, one for each radix and each below it.
  [[nodiscard]] Natural join(std::span<const std::uint32_t> digits) const;

 private:
  struct Node;

  [[nodiscard]] Node root() const;
  [[nodiscard]] bool is_leaf(const Node& node) const;
  Natural build(const Node& node, bool product_wanted);
  [[nodiscard]] bool split(const Node& node, const Natural& n,
                           std::span<std::uint32_t> digits) const;
  [[nodiscard]] Natural join(const Node& node, std::span<const std::uint32_t> digits) const;

  std::size_t size_;
  unsigned threads_;
  /// For each inner node, in heap order from 1, the product of its lower half's radices.
  std::vector<Natural> weights_;
};

/// A number of digits that is enough for `n`, with at most digit_estimate_slack to spare.
std::size_t digits_enough_for(const Natural& n);
inline constexpr std::size_t digit_estimate_slack = 20;

/// Fills `digits` with `n`, padding it with zeros in front. Returns false if it does not fit.
/// The tree is only as large as `n` needs.
bool split_digits(const Natural& n, std::span<std::uint32_t> digits);

/// The inverse of split_digits.
Natural join_digits(std::span<const std::uint32_t> digits);

}  // namespace hf::order
