#include "lineup/message/pack.hpp"

#include "lineup/message/brotli.hpp"
#include "lineup/message/numeral.hpp"
#include "support/catch.hpp"
#include "support/messages.hpp"

using namespace lineup::message;
using namespace std::string_literals;
using hf::Natural;

TEST_CASE("bytes are a numeral in bijective base 256") {
  CHECK(from_numeral("") == 0);
  CHECK(from_numeral("\0"s) == 1);
  CHECK(from_numeral("\xff") == 256);
  CHECK(from_numeral("\0\0"s) == 257);
  CHECK(from_numeral("hi") == 256 * ('h' + 1) + 'i' + 1);
  int wrong = 0;
  for (int n = 0; n < 70'000; ++n) wrong += from_numeral(to_numeral(n)) == n ? 0 : 1;
  CHECK(wrong == 0);
}

TEST_CASE("bytes_below is exact") {
  CHECK(bytes_below(0) == 0);
  CHECK(bytes_below(4 * 256 + 1) == 0);
  CHECK(bytes_below(4 * 256 + 2) == 1);
  CHECK(bytes_below(4 * from_numeral("\xff\xff\xff") + 1) == 2);
  CHECK(bytes_below(4 * from_numeral("\xff\xff\xff") + 2) == 3);
}

TEST_CASE("each kind of message gets its best method, and comes back") {
  std::mt19937 random(1);
  const std::string block = support::noise(300, random);
  const auto [message, method] =
      GENERATE_COPY(table<std::string, std::string>({{"see you at the station", "text"},
                                                     {block, "bytes"},
                                                     {std::string(200'000, '\0'), "brotli"},
                                                     {std::string(3 << 20, 'a'), "brotli"}}));
  const Natural packed = pack(message);
  CHECK(method_name(packed) == method);
  CHECK((unpack(packed) == message));
}

TEST_CASE("no message costs more than its bytes and three bits") {
  std::mt19937 random(2);
  for (const std::size_t size : {0, 1, 2, 3, 7, 23, 100, 5000, 100'000}) {
    for (const std::string& message : {support::noise(size, random), std::string(size, '\xff'),
                                       "\0\0"s + support::noise(size, random)}) {
      const Natural packed = pack(message);
      CHECK(hf::bit_length(packed) <= 8 * message.size() + 3);
      CHECK((unpack(packed) == message));
    }
  }
}

TEST_CASE("only a whole Brotli stream is a message") {
  // RFC 7932: a 16-bit window, one uncompressed meta-block of two bytes, and an empty last one.
  const std::string stream = "\x10\x00\x10hi\x03"s;
  CHECK(unpack(8 * from_numeral(stream) + 3) == "hi");
  CHECK_FALSE(decompress(stream + '\0'));
  CHECK_FALSE(decompress(stream.substr(0, 5)));
  CHECK_FALSE(decompress(""));
}

TEST_CASE("the code that is free for later methods is no message") {
  CHECK_FALSE(unpack(0b0'1111));
  CHECK_FALSE(unpack(0b1010'0'1111));
}
