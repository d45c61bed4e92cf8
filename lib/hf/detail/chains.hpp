// Lists of one member in hff1, nested: [[[...[x]...]]].
//
// Each such level only doubles the natural, after an offset. Taken one by one, thousands of levels
// would each copy a natural of up to max_bits bits, so they are taken in one shift.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

#include "hf/detail/bounds.hpp"

namespace hf::detail {

class Chains {
 public:
  /// For a codec in which rank([x]) + offset = 2 (rank(x) + offset) whenever rank(x) > 0.
  explicit Chains(Natural offset) : offset_(std::move(offset)) {}

  /// Takes levels off `n`, and says how many. It leaves the last few, where atoms and 0 come in.
  std::size_t unwrap(Natural& n) const {
    const std::size_t bits_to_keep = bit_length(offset_) + 2;
    if (bit_length(n) <= bits_to_keep) return 0;
    n += offset_;
    const std::size_t levels =
        std::min<std::size_t>(mpz_scan1(n.get_mpz_t(), 0), bit_length(n) - bits_to_keep);
    n >>= levels;
    n -= offset_;
    return levels;
  }

  /// Puts levels around `n`.
  void wrap(Natural& n, std::size_t levels) const {
    n += offset_;
    n <<= levels;
    n -= offset_;
  }

 private:
  Natural offset_;
};

}  // namespace hf::detail
