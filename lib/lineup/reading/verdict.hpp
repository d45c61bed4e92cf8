// Weighs each match against all the tries of a run: docs/security.md has the sums.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lineup/identity/groups.hpp"
#include "lineup/scheme/scheme.hpp"

namespace lineup::reading {

/// A run may give a wrong message without a warning as often as eight tries of its list's own check
/// would. The first four tries have one share each, all later ones share two, and a repair has two.
class Verdict {
 public:
  /// The first list with enough orders sets the check that the run is held to.
  void note_list(const Groups& groups);
  /// Counts an order's tries from both ends, and returns how many bits of evidence they must spare.
  std::size_t next_toll();

  /// Takes a match that must spare `toll_bits`. Unless it is `owed`, one that then falls short of
  /// even the shortest check is dropped. Returns whether the search is over.
  bool weigh(scheme::Found found, std::size_t toll_bits, bool owed);

  /// The best match. If it is weaker than the list's check, its last notice says so.
  [[nodiscard]] std::optional<scheme::Found> best();

 private:
  std::size_t standard_bits();

  std::vector<Groups> lists_;
  std::optional<std::size_t> standard_bits_;
  std::size_t tries_ = 0;
  std::optional<scheme::Found> best_;
  std::size_t best_bits_ = 0;  // Its evidence, less its toll.
};

}  // namespace lineup::reading
