// Encryption of a natural below a bound.
#pragma once

#include "hf/natural.hpp"
#include "lineup/seal/ff1.hpp"
#include "lineup/secret.hpp"

namespace lineup::seal {

/// The fewest values that FF1 may permute.
inline constexpr unsigned long min_orders = 1'000'000;

/// A keyed permutation of [0, orders): FF1, applied again until the value is in that range. That
/// takes fewer than two passes on average.
class Cipher {
 public:
  /// `orders` must be at least min_orders.
  Cipher(const Secret& key, hf::Natural orders);

  hf::Natural encipher(hf::Natural frame);
  hf::Natural decipher(hf::Natural rank);

 private:
  hf::Natural orders_;
  Ff1 ff1_;
};

}  // namespace lineup::seal
