// How values rise along a list, learnt from the items whose values are known. It allows for an
// excerpt, for strangers and moved items, and for whole blocks that were cut or moved.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "lineup/scheme/sturdy/search/sample.hpp"

namespace lineup::scheme::format3 {

/// A value as a fraction of the range.
inline double fraction(std::uint64_t value) {
  return static_cast<double>(static_cast<std::int64_t>(value >> 1)) * 0x1p-63;
}

/// A density with heavy tails, Student's with three degrees of freedom, times a weight.
struct Bump {
  Bump(double mean, double variance, double weight);

  [[nodiscard]] double at(double value) const {
    const double distance = (value - centre) * sharpness;
    const double fall = 1 + distance * distance;
    return height / (fall * fall);
  }

  double centre;
  double sharpness;
  double height;
};

/// The density of an entry's value. It adds up to at most 1, so it is a fair bet against chance.
struct Forecast {
  double floor = 1;  ///< The chance that the entry is misplaced.
  std::vector<Bump> bumps{};

  [[nodiscard]] double at(double value) const {
    double density = floor;
    for (const Bump& bump : bumps) density += bump.at(value);
    return density;
  }
};

class Trend {
 public:
  /// `values` has the upright value of each entry that `spots` names.
  Trend(const Spots& spots, std::span<const std::uint64_t> values);

  /// About log2 of how much likelier these values are in a sorted list than by chance.
  [[nodiscard]] double evidence() const { return evidence_; }
  void forecast(const Entry& entry, Forecast& forecast) const;

 private:
  struct Anchor {
    double place = 0;
    double value = 0;
    std::uint32_t spot = 0;
    bool linked = false;  // To the one before; else the values jump between them.
  };

  void guess_slope(const Spots& spots, std::span<const std::uint64_t> values);
  void choose_anchors(const Spots& spots, std::span<const std::uint64_t> values);
  void learn_from_anchors(const Spots& spots);
  [[nodiscard]] double unevenness() const;
  [[nodiscard]] double variance_over(double places) const;
  [[nodiscard]] double link_bits(double places, double rise) const;
  void add_between(const Anchor& low, const Anchor& high, double place, double weight,
                   Forecast& forecast) const;
  void add_beyond(const Anchor& anchor, double place, double weight, Forecast& forecast) const;

  Wiped<Anchor> anchors_;  // The spots that seem to be in place.
  double slope_ = 0;       // The rise from one place to the next.
  double spacing_ = 1;     // The places from one anchor to the next.
  double misplaced_;
  double evidence_ = 0;
};

}  // namespace lineup::scheme::format3
