#include "lineup/seal/secret_text.hpp"

#include <string>

#include "support/catch.hpp"

namespace {

std::string normal(std::string_view text) {
  return std::string(lineup::seal::normalize(text, "it").view());
}

}  // namespace

// The values are those of UAX #15 with the data of Unicode 15.0.
TEST_CASE("normal form C does not follow the version of utf8proc") {
  CHECK(normal("e\u0301 \u1100\u1161\u11A8") == "\u00E9 \uAC01");
  CHECK(normal("\uC8E0\u11A7") == "\uC8E0\u11A7");
  CHECK(normal("\u1100\u1161\u11A7\u11A8") == "\uAC00\u11A7\u11A8");
  CHECK(normal("\U000105D2\u0307") == "\U000105D2\u0307");  // These compose from Unicode 16.0 on.
  CHECK(normal("a\u0897\u0323") == "a\u0897\u0323");        // And these change places.
}

TEST_CASE("the form that utf8proc 2.8 gave is still known") {
  const auto older = [](std::string_view text) {
    return std::string(lineup::seal::older_forms(text)[0].view());
  };
  CHECK(older("\uC8E0\u11A7") == "\uC8E0");
  CHECK(older("\u1100\u1161\u11A7\u11A8") == "\uAC01");
  CHECK(older("\uAC01\u11A7") == "\uAC01\u11A7");
}
