#include "lineup/message/text/tallies.hpp"

#include <utility>

namespace lineup::message::text {

Tallies::Tallies() : buckets_(1024) {
  forks_.reserve(2048);
  add_fork();  // Place 0 means none.
}

Tallies::Place Tallies::top(std::uint64_t context) {
  if (2 * context_count_ >= buckets_.size()) {
    const auto old = std::exchange(buckets_, std::vector<Bucket>(2 * buckets_.size()));
    for (const Bucket& bucket : old) {
      if (bucket.top != 0) find(bucket.context) = bucket;
    }
  }
  Bucket& bucket = find(context);
  if (bucket.top == 0) {
    bucket = {context, add_fork()};
    ++context_count_;
  }
  return bucket.top;
}

Tallies::Bucket& Tallies::find(std::uint64_t context) {
  for (auto at = static_cast<std::size_t>(context);; ++at) {
    Bucket& bucket = buckets_[at & (buckets_.size() - 1)];
    if (bucket.top == 0 || bucket.context == context) return bucket;
  }
}

}  // namespace lineup::message::text
