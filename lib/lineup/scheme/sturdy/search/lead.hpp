// One guess at a head and a frame's size, and how far down the tree it has been followed.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lineup/scheme/sturdy/search/beam.hpp"
#include "lineup/scheme/sturdy/search/heads.hpp"
#include "lineup/scheme/sturdy/search/trend.hpp"

namespace lineup::scheme::format3 {

/// The sample and the keys must outlive it.
class Lead {
 public:
  /// A lead for each size of frame that `sample` could hold, and that suits `head`.
  static std::vector<Lead> all_from(const Head& head, const Sample& sample, const Keys& keys);

  /// Follows the tree until the trail is lost or ends, or `work` runs out, which it lowers.
  /// Returns whole paths, likeliest first. A lead that is stuck tries a wider beam each time.
  std::vector<Path> advance(std::size_t& work);

  [[nodiscard]] bool reversed() const { return reversed_; }
  /// log2 of how much likelier than chance the best of it has looked.
  [[nodiscard]] double evidence() const { return best_evidence_; }
  /// The evidence less the price of the next advance; none if no beam is wide enough.
  [[nodiscard]] std::optional<double> promise() const;

 private:
  struct Leg;

  Lead(const Head& head, const Sample& sample, const Keys& keys);
  [[nodiscard]] std::size_t depth() const { return path_.size() - head_bits; }
  [[nodiscard]] std::span<const Entry> entries_of(std::size_t state) const;
  void fit_trend();
  Leg walk(Beam& beam, std::size_t work) const;
  bool settle(const Beam& beam, const Leg& leg);

  const Sample* sample_;
  const Keys* keys_;
  bool reversed_;
  std::size_t size_ = 0;
  Path path_;            // The bits that are beyond doubt.
  Wiped<Block> states_;  // Along them.
  std::optional<Trend> trend_;
  std::size_t fitted_ = 0;  // How many entries the trend has seen.
  double evidence_ = 0;     // Of path_.
  double best_evidence_ = 0;
  std::size_t stalls_ = 0;  // Since path_ last grew.
};

}  // namespace lineup::scheme::format3
