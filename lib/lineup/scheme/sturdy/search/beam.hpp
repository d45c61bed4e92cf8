// The likeliest paths below one state of the tree, a bit at a time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lineup/scheme/sturdy/search/trend.hpp"
#include "lineup/scheme/sturdy/tree.hpp"

namespace lineup::scheme::format3 {

/// An entry that uses the next state, and what its value should be.
struct Clue {
  Block tag;
  Forecast forecast{};
};

/// It keeps each path that has at least 2^-width_bits of the likelihood of them all. So it is
/// narrow where the items leave no doubt, and wide only where they are missing.
class Beam {
 public:
  Beam(const Keys& keys, const Block& root, bool reversed, int width_bits);

  /// Adds a bit to each path. Returns log2 of the factor by which `clues` make them all likelier
  /// than chance.
  double step(std::span<const Clue> clues);

  [[nodiscard]] std::size_t size() const { return states_.size(); }
  /// The calls of the cipher so far.
  [[nodiscard]] std::size_t work() const { return work_; }
  /// The indices of at most `count` paths, likeliest first.
  [[nodiscard]] std::vector<std::uint32_t> likeliest(std::size_t count) const;
  /// Appends the bits of the path that had this index after so many steps.
  void trace(std::size_t steps, std::uint32_t index, Path& path) const;

 private:
  void grow(Range children, std::span<const Clue> clues, Tree& tree, Wiped<Block>& blocks);
  void prune(double total);

  const Keys* keys_;
  Tree tree_;
  bool reversed_;
  double least_weight_;
  Wiped<Block> states_;
  Wiped<double> weights_;  // They add up to at most 1.
  Wiped<Block> child_states_;
  Wiped<double> child_weights_;
  Wiped<Block> blocks_;
  std::vector<Wiped<std::uint32_t>> origins_;  // For each step and path, 2 * parent + bit.
  std::size_t work_ = 0;
};

}  // namespace lineup::scheme::format3
