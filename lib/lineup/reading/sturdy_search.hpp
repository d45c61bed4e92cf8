// Which readings are worth a search for a sturdy message.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <unordered_set>

#include "lineup/options.hpp"
#include "lineup/reading/readings.hpp"
#include "lineup/scheme/scheme.hpp"

namespace lineup::reading {

/// A sturdy message does not mind a title too many or an item too few, so only readings with mostly
/// other items are searched again.
class SturdySearch {
 public:
  explicit SturdySearch(const Options& options) : options_(&options) {}

  std::optional<scheme::Found> try_reading(const Reading& reading);

 private:
  bool is_new(const Texts& items);

  const Options* options_;
  std::unordered_set<std::uint64_t> seen_;  // Of the top items of those that were searched.
  std::size_t searches_ = 0;
};

}  // namespace lineup::reading
