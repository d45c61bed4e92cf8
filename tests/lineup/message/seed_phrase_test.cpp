#include "lineup/message/seed_phrase.hpp"

#include "lineup/message/pack.hpp"
#include "lineup/message/seed/bip39.hpp"
#include "lineup/message/seed/style.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace lineup::message;
using hf::Natural;

namespace {

const std::string valid =
    "ozone drill grab fiber curtain grace pudding thank cruise elder eight picnic";

std::vector<std::string_view> random_phrase(std::size_t words, gmp_randclass& random) {
  const Natural entropy = random.get_z_bits(words / 3 * 32);
  return seed::WordList().spell(seed::with_checksum(entropy, words), words);
}

std::string warning_of(const std::string& message) {
  return packing_warning(message).value_or("");
}

bool has(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace

TEST_CASE("the standard's phrases pack to their entropy") {
  const auto rows = support::read_tsv("tests/vectors/bip39.tsv");
  REQUIRE(rows.size() == 24);
  for (const auto& row : rows) {
    CAPTURE(row[1]);
    const std::size_t bits = 4 * row[0].size();
    Natural rank(row[0], 16);
    for (std::size_t shorter = 128; shorter < bits; shorter += 32) rank += Natural(1) << shorter;
    CHECK(encode_seed_phrase(row[1]) == Natural(16 * rank));
    CHECK(unpack(512 * rank + 31) == row[1]);
    CHECK(hf::bit_length(pack(row[1])) <= bits + 10);
    CHECK_FALSE(packing_warning(row[1]));
  }
}

TEST_CASE("a valid phrase, as people save it, costs its entropy and at most ten bits") {
  gmp_randclass random(gmp_randinit_default);
  for (const std::size_t words : {12, 15, 18, 21, 24}) {
    for (const unsigned style : {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 32, 36, 72}) {
      const std::string phrase = seed::written(random_phrase(words, random), style);
      CAPTURE(phrase);
      const Natural packed = pack(phrase);
      CHECK(method_name(packed) == "seed");
      CHECK(hf::bit_length(packed) <= words / 3 * 32 + 10);
      CHECK(unpack(packed) == phrase);
    }
  }
}

TEST_CASE("fifteen words fit a deck in any style, whatever their checksum") {
  gmp_randclass random(gmp_randinit_default);
  for (unsigned style = 0; style < seed::style_count; style += 331) {
    auto words = random_phrase(15, random);
    if (style % 2 == 1) words.back() = "zoo";
    const std::string phrase = seed::written(words, style);
    CAPTURE(phrase);
    const Natural packed = pack(phrase);
    CHECK(hf::bit_length(packed) <= 192);
    CHECK(unpack(packed) == phrase);
  }
}

TEST_CASE("styles are written as the format says") {
  const std::vector<std::string_view> words{"one", "two", "six", "ten"};
  CHECK(seed::written(words, 0) == "one two six ten");
  CHECK(seed::written(words, 1 + 4 * 7) == "One two six ten.");
  CHECK(seed::written(words, 72) == "one\r\ntwo\r\nsix\r\nten\r\n");
  CHECK(seed::written(words, 3 + 32 * 4 + 4096) == "\xEF\xBB\xBFONE, TWO, SIX, TEN");
  CHECK(seed::written(words, 2 + 4 * 2 + 32 * 6 + 256 + 1024) ==
        "1. One\t2. Two\t3. Six\r\n4. Ten\r\n");
}

TEST_CASE("no phrase lies beyond the last of 24 words") {
  Natural count = 0;
  for (std::size_t bits = 128; bits <= 256; bits += 32) count += Natural(1) << bits;
  CHECK(decode_seed_phrase(16 * (count - 1)).value_or("").ends_with("zoo zoo vote"));
  CHECK_FALSE(decode_seed_phrase(16 * count));
  CHECK_FALSE(decode_seed_phrase((Natural(1) << 100'000) - 1));
}

TEST_CASE("a phrase with a fault comes back exactly, with a warning that holds none of it") {
  const std::string start = valid.substr(0, valid.rfind(' '));
  const auto [phrase, words] = GENERATE_COPY(table<std::string, std::string>({
      {start + " zebra", "checksum is wrong"},
      {"  " + start + "\n zebra", "checksum is wrong"},
      {start + " piknic", "word 12 is not in"},
      {start, "it has 11 words"},
      {valid + " picnic", "it has 13 words"},
      {start + "  picnic", "uneven"},
  }));
  CHECK(unpack(pack(phrase)) == phrase);
  CHECK(has(warning_of(phrase), words));
  for (const std::string& word : support::split(valid + " zebra piknic", ' ')) {
    CHECK_FALSE(has(warning_of(phrase), word));
  }
}

TEST_CASE("ordinary text is no seed phrase") {
  for (const std::string message :
       {"", "zoo", "They will meet you near the old bridge after dark with more food",
        "apples pears milk bread butter cheese onions rice pasta tea coffee sugar"}) {
    CHECK_FALSE(encode_seed_phrase(message));
    CHECK_FALSE(packing_warning(message));
  }
}
