#include "lineup/seal/cipher.hpp"

#include <set>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"

using hf::Natural;
using lineup::Secret;
using support::from_hex;

TEST_CASE("FF1 gives the values of an independent implementation") {
  const auto rows = support::read_tsv("tests/vectors/ff1-radix2.tsv");
  REQUIRE(rows.size() == 93);
  for (const auto& row : rows) {
    INFO(row[2] << " bits, key " << row[0]);
    lineup::seal::Ff1 ff1(Secret(from_hex(row[0])), from_hex(row[1]), std::stoul(row[2]));
    CHECK(ff1.encrypt(Natural(row[3], 16)) == Natural(row[4], 16));
    CHECK(ff1.decrypt(Natural(row[4], 16)) == Natural(row[3], 16));
  }
}

TEST_CASE("the cipher permutes the naturals below its bound") {
  // Just above a power of two, half of FF1's values are out of range.
  const Natural orders = GENERATE(1'000'000, (1 << 20), (1 << 20) + 1);
  lineup::seal::Cipher cipher(Secret(std::string(32, 'k')), orders);
  std::set<Natural> ranks;
  std::size_t sound = 0;
  for (Natural frame = orders - 1000; frame < orders; ++frame) {
    const Natural rank = cipher.encipher(frame);
    if (rank < orders && cipher.decipher(rank) == frame) ++sound;
    ranks.insert(rank);
  }
  CHECK(sound == 1000);
  CHECK(ranks.size() == 1000);
  CHECK(*ranks.begin() < orders / 10);
}
