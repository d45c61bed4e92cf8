// Where one method starts to beat another, for each kind of vector code.
#pragma once

#include <cstddef>
#include <limits>

#include "hf/detail/vector/schoolbook.hpp"
#include "hf/detail/vector/vector.hpp"

namespace hf::order {

struct Thresholds {
  static constexpr std::size_t never = std::numeric_limits<std::size_t>::max();

  /// Limbs in the shorter factor: for the vector code's schoolbook product, for its transform, and
  /// for that when sums of products share their transforms.
  std::size_t schoolbook_limbs;
  std::size_t transform_limbs;
  std::size_t shared_limbs;
  /// Bits in both divisor and quotient, for a reciprocal and products in place of GMP's division.
  std::size_t reciprocal_bits;
  /// How many times as fast as GMP's the long products are, which makes a thread pay later.
  std::size_t gain;
  /// Decoding one part in this many of a rank with repeats takes about as long as zooming in on
  /// that part with all the bits.
  std::size_t decoded_parts;
};

inline Thresholds thresholds() {
  constexpr std::size_t never = Thresholds::never;
  switch (vector::in_use()) {
    case vector::Code::avx512:
      return {12, vector::max_schoolbook_limbs + 1, 200, 4000, 8, 21};
    case vector::Code::avx2:
      return {never, 400, 200, 80'000, 3, 12};
    default:
      return {never, never, never, never, 1, 12};
  }
}

}  // namespace hf::order
