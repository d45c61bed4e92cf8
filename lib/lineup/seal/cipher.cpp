#include "lineup/seal/cipher.hpp"

#include <string>
#include <utility>

namespace lineup::seal {

// Naming the format in the tweak costs the list no bits.
Cipher::Cipher(const Secret& key, hf::Natural orders, int format)
    : orders_(std::move(orders)),
      ff1_(key, "lineup format " + std::to_string(format), hf::bit_length(orders_ - 1)) {}

hf::Natural Cipher::encipher(hf::Natural frame) {
  do {
    frame = ff1_.encrypt(frame);
  } while (frame >= orders_);
  return frame;
}

hf::Natural Cipher::decipher(hf::Natural rank) {
  do {
    rank = ff1_.decrypt(rank);
  } while (rank >= orders_);
  return rank;
}

}  // namespace lineup::seal
