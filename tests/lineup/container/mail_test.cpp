// The expected values are the examples of the RFCs.
#include "lineup/container/mail/entity.hpp"
#include "lineup/container/mail/transfer.hpp"
#include "support/catch.hpp"

TEST_CASE("base64 is decoded as in RFC 4648") {
  const auto [encoded, bytes] = GENERATE(table<std::string, std::string>(
      {{"", ""}, {"Zg==", "f"}, {"Zm8=", "fo"}, {"Zm9v\r\nYg==", "foob"}, {"Zm9vYmFy", "foobar"}}));
  CHECK(lineup::container::from_base64(encoded) == bytes);
}

TEST_CASE("encoded words are decoded as in RFC 2047") {
  const auto [encoded, text] = GENERATE(
      table<std::string, std::string>({{"=?ISO-8859-1?Q?Andr=E9?= Pirard", "André Pirard"},
                                       {"(=?ISO-8859-1?Q?a?= b)", "(a b)"},
                                       {"(=?ISO-8859-1?Q?a?=  =?ISO-8859-1?Q?b?=)", "(ab)"},
                                       {"(=?ISO-8859-1?Q?a?= =?ISO-8859-2?Q?_b?=)", "(a b)"}}));
  CHECK(lineup::container::header_text(encoded) == text);
}

TEST_CASE("a parameter in pieces is put together as in RFC 2231") {
  const lineup::container::Entity entity(
      "Content-Type: application/x-stuff;\r\n"
      " title*0*=us-ascii'en'This%20is%20even%20more%20;\r\n"
      " title*1*=%2A%2A%2Afun%2A%2A%2A%20;\r\n"
      " title*2=\"isn't it!\"\r\n\r\nbody");
  CHECK(entity.parameter("content-type", "title") == "This is even more ***fun*** isn't it!");
  CHECK(entity.body() == "body");
}
