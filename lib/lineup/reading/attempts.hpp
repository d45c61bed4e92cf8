// The attempts of one search, with the keys that they share.
#pragma once

#include <deque>
#include <optional>
#include <string_view>
#include <vector>

#include "lineup/options.hpp"
#include "lineup/reading/attempt.hpp"
#include "lineup/reading/originals.hpp"
#include "lineup/reading/readings.hpp"
#include "lineup/reading/sweep.hpp"

namespace lineup::reading {

/// The items of an original, as they occur in one text.
struct Sighting {
  const Original* original = nullptr;
  std::string_view text{};
  Texts found{};
  bool owed = false;  ///< Whether release 1 looked for them there.
};

/// The sighting with the most items, and now with its misspelt ones too.
std::optional<Sighting> fullest_transcript(const std::deque<Sighting>& sightings);

class Attempts {
 public:
  explicit Attempts(const Options& options) : options_(&options) {}

  /// Adds `draft`, an order of `groups`, from both ends, unless it is there or there are too few
  /// orders. It derives the key. Returns whether the draft was new.
  bool add(const Groups& groups, Draft draft, bool owed);
  /// Adds each reading as it stands.
  void add_readings(const std::vector<const Reading*>& readings);
  /// Adds what each reading and each sighting may stand for, by an original. It stops short at the
  /// deadline, but for what release 1 tried.
  void add_mended(const std::vector<Original>& originals,
                  const std::vector<const Reading*>& readings,
                  const std::deque<Sighting>& sightings, Clock::time_point deadline);

  [[nodiscard]] const std::vector<Attempt>& all() const { return attempts_; }

 private:
  scheme::KeyedOrders* keyed_for(const Groups& groups);
  void add_mended(const Original& original, const Texts& received, bool owed);
  void add_transcribed(const Original& original, const Texts& lines);

  const Options* options_;
  std::deque<scheme::KeyedOrders> keyed_;
  std::vector<Attempt> attempts_;
};

}  // namespace lineup::reading
