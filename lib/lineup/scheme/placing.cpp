#include "lineup/scheme/placing.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

#include "lineup/seal/openssl.hpp"

namespace lineup::scheme {

SecureBits::result_type SecureBits::operator()() {
  constexpr std::size_t pool_bytes = 1024;
  if (used_ == pool_.size()) {
    pool_ = seal::random_bytes(pool_bytes);
    used_ = 0;
  }
  result_type bits = 0;
  std::memcpy(&bits, pool_.data() + used_, sizeof bits);
  used_ += sizeof bits;
  return bits;
}

Order place_items(std::span<const std::uint32_t> given, std::vector<std::uint32_t> wanted,
                  SecureBits& random) {
  // Gather the items by identity, filling each identity's stretch from its end.
  std::vector<std::uint32_t> cursor(given.size() + 1);
  for (const std::uint32_t id : given) ++cursor[id];
  std::partial_sum(cursor.begin(), cursor.end(), cursor.begin());
  Order gathered(given.size());
  Order places(given.begin(), given.end());
  for (std::uint32_t& place : places) place = --cursor[place];
  for (std::uint32_t item = 0; item < given.size(); ++item) gathered[places[item]] = item;
  for (std::size_t id = 0; id < given.size(); ++id) {
    if (cursor[id + 1] - cursor[id] < 2) continue;
    std::shuffle(gathered.begin() + cursor[id], gathered.begin() + cursor[id + 1], random);
  }
  // In two passes, so that the cache misses of a long list do not wait for each other.
  for (std::uint32_t& place : wanted) place = cursor[place]++;
  for (std::uint32_t& place : wanted) place = gathered[place];
  return wanted;
}

}  // namespace lineup::scheme
