#include "lineup/seal/cipher.hpp"

#include <string_view>
#include <utility>

namespace lineup::seal {
namespace {

// Naming the version here costs the list no bits.
constexpr std::string_view tweak = "lineup format 1";

}  // namespace

Cipher::Cipher(const Secret& key, hf::Natural orders)
    : orders_(std::move(orders)), ff1_(key, tweak, hf::bit_length(orders_ - 1)) {}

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
