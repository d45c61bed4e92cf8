#include "lineup/detail/carrier.hpp"

#include <algorithm>
#include <cstring>
#include <limits>
#include <numeric>
#include <utility>

#include "lineup/detail/report.hpp"
#include "lineup/seal/key_source.hpp"

namespace lineup::detail {
namespace {

// OpenSSL's generator in the shape that std::shuffle takes.
class SecureBits {
 public:
  using result_type = std::uint64_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }

  result_type operator()() {
    if (used_ == pool_.size()) {
      pool_ = seal::random_bytes(1024);
      used_ = 0;
    }
    result_type bits = 0;
    std::memcpy(&bits, pool_.data() + used_, sizeof bits);
    used_ += sizeof bits;
    return bits;
  }

 private:
  Secret pool_;
  std::size_t used_ = 0;
};

}  // namespace

Carrier::Carrier(list::Canon sorted)
    : canon(std::move(sorted)), orders(canon.counts), frames(orders.count()) {}

seal::Cipher Carrier::cipher(const Options& options) const {
  stage(options, "deriving the key");
  seal::Salt salt(options.context);
  for (std::size_t i = 0; i < canon.counts.size(); ++i) {
    for (std::uint32_t copy = 0; copy < canon.counts[i]; ++copy) salt.add(canon.identities[i]);
  }
  return {seal::KeySource::of(options.key).derive(salt.finish()), orders.count()};
}

std::vector<std::uint32_t> place_items(const list::Canon& canon, Sequence sequence) {
  // Group the items by identity, filling each group from its end.
  std::vector<std::uint32_t> cursor(canon.counts.size());
  std::inclusive_scan(canon.counts.begin(), canon.counts.end(), cursor.begin());
  std::vector<std::uint32_t> grouped(canon.sequence.size());
  for (std::uint32_t item = 0; item < grouped.size(); ++item) {
    grouped[--cursor[canon.sequence[item]]] = item;
  }
  SecureBits random;
  for (std::size_t i = 0; i < cursor.size(); ++i) {
    if (canon.counts[i] < 2) continue;
    const auto group = grouped.begin() + cursor[i];
    std::shuffle(group, group + canon.counts[i], random);
  }
  for (auto& place : sequence) place = grouped[cursor[place]++];
  return sequence;
}

}  // namespace lineup::detail
