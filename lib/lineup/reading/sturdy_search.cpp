#include "lineup/reading/sturdy_search.hpp"

#include <algorithm>
#include <vector>

#include "lineup/base/hash.hpp"

namespace lineup::reading {
namespace {

// A table's few ways to know its rows, or a mail's few texts.
constexpr std::size_t most_searches = 6;
// Readings of one text agree from the top on, or not at all.
constexpr std::size_t sample_items = 2000;

}  // namespace

bool SturdySearch::is_new(const Texts& items) {
  std::vector<std::uint64_t> fresh;
  const std::size_t sampled = std::min(items.size(), sample_items);
  for (std::size_t index = 0; index < sampled; ++index) {
    const std::uint64_t hash = hash_text(identity(items[index]));
    if (!seen_.contains(hash)) fresh.push_back(hash);
  }
  if (fresh.size() * 5 < sampled) return false;
  seen_.insert(fresh.begin(), fresh.end());
  return true;
}

std::optional<scheme::Found> SturdySearch::try_reading(const Reading& reading) {
  if (searches_ == most_searches || reading.items().size() < layout::fewest_items ||
      !is_new(reading.items())) {
    return std::nullopt;
  }
  ++searches_;
  for (const Groups& groups : reading.groupings) {
    if (auto found = scheme::scheme_of(Mode::sturdy).reveal(groups, *options_)) return found;
  }
  return std::nullopt;
}

}  // namespace lineup::reading
