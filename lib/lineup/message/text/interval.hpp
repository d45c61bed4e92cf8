// The arithmetic coder: an interval of fractions, and the natural that each prefix takes from it.
#pragma once

#include <cstddef>
#include <cstdint>

#include "hf/natural.hpp"

namespace lineup::message::text {

/// The part of [0, 1) that the decisions so far have left.
///
/// A natural of k bits names a fraction of k binary places: its bits after the first, then a 1.
class Interval {
 public:
  /// The width of the left part, for a decision with these odds of going right.
  std::uint32_t left_width(int odds) const;

  /// Keeps one part. Gives the number of binary places that this adds.
  unsigned narrow(std::uint32_t left_width, bool right);
  /// The same for any part: the one of `width` that lies `start` above the low end.
  unsigned keep(std::uint32_t start, std::uint32_t width);
  /// At least 2^first_places.
  std::uint32_t width() const { return width_; }

  /// Moves on to the least greater natural whose fraction lies in the interval.
  void take_code();
  /// The natural last taken; at first 0.
  const hf::Natural& code() const { return code_; }

  static constexpr unsigned first_places = 24;

 private:
  // With a 1 before the point, the interval is [low_, low_ + width_) / 2^places_, and a natural n
  // of k bits is the fraction (2n + 1) / 2^k.
  hf::Natural low_ = 1U << first_places;
  std::uint32_t width_ = std::uint32_t{1} << first_places;
  std::size_t places_ = first_places;
  hf::Natural code_ = 0;
  hf::Natural high_, first_, limit_;  // Kept so that take_code() need not allocate.
};

/// Finds the decisions that keep one natural's fraction in the interval.
class Fraction {
 public:
  /// `code` is positive, and must outlive this.
  explicit Fraction(const hf::Natural& code);

  /// Narrows `interval` to the part that holds the fraction. True if that is the right one.
  bool follow(Interval& interval, int odds);

  /// How far the fraction lies above the interval's low end.
  std::uint32_t offset() const { return offset_; }
  /// Narrows `interval` as Interval::keep() does, to a part that holds offset().
  void enter(Interval& interval, std::uint32_t start, std::uint32_t width);

 private:
  void read_places(unsigned count);

  const hf::Natural& code_;
  std::size_t unread_;        ///< The places of the fraction that are not yet in offset_.
  std::uint32_t offset_ = 0;  ///< From the interval's low end, rounded down.
};

}  // namespace lineup::message::text
