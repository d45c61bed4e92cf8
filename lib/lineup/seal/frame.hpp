// A packed message with its nonce, in a number small enough to serve as a check.
#pragma once

#include <cstddef>

#include "hf/natural.hpp"

namespace lineup::seal {

/// The check, tau, of a list whose orders hold `whole_bits` bits.
std::size_t check_bits(std::size_t whole_bits);

/// The frames of a list with a given number of orders, M: the naturals below M / 2^tau.
class Frames {
 public:
  /// Past a fair nonce, frame() keeps spare room zero until the check has `ample_check_bits`. The
  /// default is what a repair of a short list needs.
  explicit Frames(const hf::Natural& orders, std::size_t ample_check_bits = 32);

  [[nodiscard]] std::size_t check_bits() const { return check_bits_; }
  /// The number of frames; 0 where the list has too few orders for the cipher.
  [[nodiscard]] const hf::Natural& count() const { return count_; }
  /// Exactly the packed messages below this fit.
  [[nodiscard]] hf::Natural packed_bound() const { return (count_ + 1) >> 1; }
  /// Every packed message of this many bits fits, unless count() is 0.
  [[nodiscard]] std::size_t room_bits() const;
  [[nodiscard]] bool fits(const hf::Natural& packed) const { return bare_frame(packed) < count_; }

  /// The size of the nonce that frame() adds.
  [[nodiscard]] std::size_t nonce_bits(const hf::Natural& packed) const;
  /// A frame of `packed`, which must fit, with a fresh nonce where there is room for one.
  [[nodiscard]] hf::Natural frame(const hf::Natural& packed) const;

  /// The frame with no nonce, which is the smallest.
  static hf::Natural bare_frame(const hf::Natural& packed) { return packed << 1; }
  /// The packed message in any frame.
  static hf::Natural unframe(const hf::Natural& frame);

 private:
  std::size_t check_bits_;
  std::size_t top_up_bits_;
  hf::Natural count_;
};

}  // namespace lineup::seal
