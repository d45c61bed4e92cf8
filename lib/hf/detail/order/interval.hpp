// A fraction known to limited precision.
#pragma once

#include <cstddef>

#include "hf/detail/order/arithmetic.hpp"
#include "hf/detail/order/run.hpp"
#include "hf/natural.hpp"

namespace hf::order {

/// Bounds on a fraction x in [0, 1): low <= x * scale <= low + width.
/// Every operation rounds outwards, so whatever holds for the whole interval holds for x.
class Interval {
 public:
  /// Inclusive bounds on an integer.
  struct Bounds {
    Word low;
    Word high;
  };

  /// Around (rank + 1/2) / count, so tightly that no amount of narrowing reaches another rank.
  Interval(const Natural& rank, const Natural& count);

  /// The size of the numbers, which is about the precision.
  [[nodiscard]] std::size_t bits() const { return bit_length(scale_); }
  /// The same fraction, known only to `precision` bits, which must be fewer than bits().
  [[nodiscard]] Interval coarse(std::size_t precision) const;

  /// Bounds on floor(x * q), from every bit.
  [[nodiscard]] Bounds times(Word q) const;
  /// Bounds on floor(x * 2^word_bits), from the leading bits alone. O(1).
  [[nodiscard]] Bounds leading_word() const;

  /// Zooms in on a run that holds x, which becomes (x * q - t) / p.
  void narrow(const WordRun& run);
  void narrow(const Run& run, unsigned threads);

 private:
  Interval() = default;
  void assign_shifted(const Interval& from, std::size_t shift);
  void drop_noise(std::size_t tolerated_bits);

  Natural low_;
  Natural width_;
  Natural scale_;
};

}  // namespace hf::order
