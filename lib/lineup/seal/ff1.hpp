// FF1 (NIST SP 800-38G) with AES-256 and radix 2.
#pragma once

#include <cstddef>
#include <string_view>

#include "hf/natural.hpp"
#include "lineup/seal/openssl.hpp"
#include "lineup/secret.hpp"

namespace lineup::seal {

/// A keyed permutation of the naturals below 2^bits. A natural's most significant bit is FF1's
/// first numeral. Both directions take time linear in `bits`.
class Ff1 {
 public:
  /// The standard asks for a million values, so `bits` must be at least 20.
  Ff1(const Secret& key, std::string_view tweak, std::size_t bits);

  hf::Natural encrypt(const hf::Natural& plain) { return feistel(plain, true); }
  hf::Natural decrypt(const hf::Natural& cipher) { return feistel(cipher, false); }

 private:
  hf::Natural feistel(const hf::Natural& input, bool forward);
  void fill_stream(int round, const Secret& half);

  Aes256 aes_;
  std::size_t left_bits_;   // The standard's u.
  std::size_t right_bits_;  // v
  std::size_t half_bytes_;  // b
  std::size_t used_bytes_;  // d
  Secret input_;            // P followed by Q.
  Secret stream_;           // S, in whole blocks.
};

}  // namespace lineup::seal
