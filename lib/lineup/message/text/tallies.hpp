// Counts how each fork has gone in each context of the message itself.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace lineup::message::text {

/// A tree of counts for each context, with only the forks that the message has reached.
class Tallies {
 public:
  /// Names one fork in one context.
  using Place = std::uint32_t;

  Tallies();

  /// The first fork of the context with this hash.
  Place top(std::uint64_t context);

  /// The fork on one side of this one.
  Place below(Place place, bool right) {
    if (forks_[place].below[right ? 1 : 0] == 0) {
      const Place added = add_fork();
      forks_[place].below[right ? 1 : 0] = added;
    }
    return forks_[place].below[right ? 1 : 0];
  }

  /// How often the fork has gone left and right. A message is too short to overflow these.
  std::array<std::uint16_t, 2>& counts(Place place) { return forks_[place].counts; }

 private:
  struct Fork {
    std::array<std::uint16_t, 2> counts{};
    std::array<Place, 2> below{};
  };
  struct Bucket {
    std::uint64_t context = 0;
    Place top = 0;  ///< 0 if the bucket is free.
  };

  Place add_fork() {
    forks_.emplace_back();
    return static_cast<Place>(forks_.size() - 1);
  }
  Bucket& find(std::uint64_t context);

  std::vector<Fork> forks_;
  std::vector<Bucket> buckets_;  ///< Open addressing; a power of two, at most half full.
  std::size_t context_count_ = 0;
};

}  // namespace lineup::message::text
