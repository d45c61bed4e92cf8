// How many keys one reveal may derive. A passphrase makes each of them slow, and must open whatever
// a key file does, so the limit is the same for both.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace lineup::reading {

inline constexpr std::size_t max_keys = 12;

/// Each set of items costs a key.
class KeyBudget {
 public:
  /// Whether a set may be tried; if so, it is paid for. One that release 1 would have tried always
  /// may, and `reserved` keys are kept for those that are still to come.
  bool admit(std::uint64_t set, bool owed, std::size_t reserved) {
    constexpr std::size_t for_sturdy = 1;
    if (std::find(sets_.begin(), sets_.end(), set) != sets_.end()) return true;
    if (!owed && sets_.size() + reserved + for_sturdy >= max_keys) return false;
    sets_.push_back(set);
    return true;
  }

  [[nodiscard]] bool is_untouched() const { return sets_.empty(); }

 private:
  std::vector<std::uint64_t> sets_;
};

}  // namespace lineup::reading
