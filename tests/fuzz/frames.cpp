// Any natural as a frame, and any bytes as a message.
#include "lineup/base/big_endian.hpp"
#include "lineup/message/brotli.hpp"
#include "lineup/message/pack.hpp"
#include "lineup/seal/frame.hpp"
#include "target.hpp"

void fuzz(std::string_view input) {
  using lineup::seal::Frames;
  const unsigned choice = take_choice(input);
  // Packing and unpacking long messages is for the targets of each method.
  input = input.substr(0, has_turn(input, 64) ? 300 : 24);
  if (choice % 4 == 1) {
    static_cast<void>(lineup::message::decompress(input));
  } else if (choice % 4 == 2) {
    const Frames frames(hf::Natural::factorial(10 + 2 * choice));
    const bool packs = has_turn(input, 256, 1);
    const hf::Natural packed =
        packs ? lineup::message::pack(input) : lineup::from_big_endian(input);
    if (!frames.fits(packed)) return;
    const hf::Natural frame = frames.frame(packed);
    require(frame < frames.count(), "a frame is in range");
    require(Frames::unframe(frame) == packed, "a frame gives what went in");
    require(!packs || lineup::message::unpack(packed) == input, "a message comes back");
  } else {
    const hf::Natural packed = Frames::unframe(lineup::from_big_endian(input));
    if (has_turn(input, 32, 1)) static_cast<void>(lineup::message::unpack(packed));
  }
}
