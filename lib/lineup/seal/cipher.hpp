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
  /// `orders` must be at least min_orders. Each format has a permutation of its own.
  Cipher(const Secret& key, hf::Natural orders, int format = 1);

  hf::Natural encipher(hf::Natural frame);
  hf::Natural decipher(hf::Natural rank);

 private:
  hf::Natural orders_;
  Ff1 ff1_;
};

}  // namespace lineup::seal
