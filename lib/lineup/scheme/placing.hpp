// From an order of identities to an order of items, which leaves a choice among repeats.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>

#include "lineup/identity/groups.hpp"
#include "lineup/secret.hpp"

namespace lineup::scheme {

/// The secure generator in the shape that std::shuffle takes.
class SecureBits {
 public:
  using result_type = std::uint64_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }
  result_type operator()();

 private:
  Secret pool_;
  std::size_t used_ = 0;
};

/// Which item goes to each place of `wanted`, an arrangement of the identities `given` to the
/// items. Both number the identities from 0 with no gaps. Repeats take their places at random.
Order place_items(std::span<const std::uint32_t> given, std::vector<std::uint32_t> wanted,
                  SecureBits& random);

}  // namespace lineup::scheme
