// Decides which naturals are worth keeping for a subtree that may come up again.
#pragma once

#include <cstddef>

#include "hf/natural.hpp"

namespace hf::detail {

/// A natural of one word costs no more than its node. Larger ones share a fixed amount of memory.
class MemoBudget {
 public:
  bool admit(const Natural& n) {
    const std::size_t bits = bit_length(n);
    if (bits <= 64) return true;
    if (bits > bits_left_) return false;
    bits_left_ -= bits;
    return true;
  }

 private:
  std::size_t bits_left_ = std::size_t{1} << 27;
};

}  // namespace hf::detail
