#include "lineup/base/unicode.hpp"

#include <cstdint>

#include "support/catch.hpp"

// The value is from DerivedGeneralCategory.txt of Unicode 15.0. If a newer utf8proc fails this, pin
// the character that it changed in category_of().
TEST_CASE("the category of every code point is frozen") {
  std::uint64_t hash = 0xCBF29CE484222325;  // FNV-1a
  for (char32_t code = 0; code < 0x110000; ++code) {
    for (const unsigned char byte : lineup::category_of(code)) hash = (hash ^ byte) * 0x100000001B3;
  }
  CHECK(hash == 0x90BD8955564080BD);
  CHECK_FALSE(lineup::is_symbol(U'\U0001FAC6'));  // An emoji of Unicode 16.0.
}
