// What a table expects after the symbols so far.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "lineup/message/language/table.hpp"

namespace lineup::message::language {

/// The contexts that the symbols so far end with.
class History {
 public:
  /// As at the start of a line. `table` must outlive this.
  explicit History(const Table& table);

  /// Moves past `symbol`, and gives what it cost. O(max_order log symbols).
  int read(Symbol symbol);

  /// The weight of each symbol as the next one. They add up to about 2^24. O(symbols).
  const std::vector<std::uint32_t>& weights();

 private:
  int append(Symbol symbol);

  const Table& table_;
  Symbol line_end_, space_;
  std::array<std::uint16_t, max_order + 1> contexts_{};  ///< Shortest first, without the root.
  std::size_t count_ = 0;
  std::vector<int> costs_;  // Kept so that weights() need not allocate.
  std::vector<std::uint32_t> weights_;
};

}  // namespace lineup::message::language
