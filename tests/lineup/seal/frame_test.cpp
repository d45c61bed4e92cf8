#include "lineup/seal/frame.hpp"

#include "support/catch.hpp"

using hf::Natural;
using lineup::seal::Frames;

TEST_CASE("the check is a seventh of the bits, from 16 to 128") {
  CHECK(Frames(Natural::factorial(10)).check_bits() == 16);
  CHECK(Frames(Natural(1) << 118).check_bits() == 16);
  CHECK(Frames(Natural(1) << 119).check_bits() == 17);
  CHECK(Frames(Natural::factorial(52)).check_bits() == 32);
  CHECK(Frames(Natural(1) << 895).check_bits() == 127);
  CHECK(Frames(Natural::factorial(1000)).check_bits() == 128);
}

TEST_CASE("there are no frames below a million orders") {
  CHECK_FALSE(Frames(999'999).fits(0));
  CHECK(Frames(1'000'000).count() == 15);
  CHECK(Frames(1'000'000).fits(7));
  CHECK_FALSE(Frames(1'000'000).fits(8));
}

TEST_CASE("a frame is laid out as the format says") {
  CHECK(Frames::unframe(0b1011'0) == 0b1011);
  CHECK(Frames::unframe(0b1011'111111'000'1) == 0b1011);
  CHECK(Frames::unframe((Natural(0b1011) << 132) + 0b111'1) == 0b1011);
}

TEST_CASE("every packed message that fits comes back from a frame in range") {
  const Frames frames(Natural::factorial(GENERATE(10, 13, 20, 35, 52, 200)));
  for (Natural packed = frames.packed_bound() - 1;; packed >>= 1) {
    const Natural frame = frames.frame(packed);
    REQUIRE(frame < frames.count());
    REQUIRE(Frames::unframe(frame) == packed);
    if (packed == 0) break;
  }
  CHECK(frames.fits((Natural(1) << frames.room_bits()) - 1));
  CHECK_FALSE(frames.fits(frames.packed_bound()));
}

TEST_CASE("spare room holds the nonce") {
  const auto nonce_with_spare = [](int items, std::size_t spare) {
    const Frames frames(Natural::factorial(items));
    return frames.nonce_bits((Natural(1) << (frames.room_bits() - spare)) - 1);
  };
  CHECK(nonce_with_spare(52, 0) == 0);
  CHECK(nonce_with_spare(52, 16) == 13);
  CHECK(nonce_with_spare(52, 19) == 16);
  CHECK(nonce_with_spare(52, 67) == 64);
  CHECK(nonce_with_spare(52, 190) == 128);
  // 40 items have a check of 22 bits, which is topped up to 32 first.
  CHECK(nonce_with_spare(40, 40) == 24);
  CHECK(nonce_with_spare(40, 67) == 32);
  CHECK(nonce_with_spare(40, 77) == 64);
}
