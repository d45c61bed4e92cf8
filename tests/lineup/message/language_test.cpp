#include "lineup/message/language.hpp"

#include <numeric>

#include "lineup/message/built_in.hpp"
#include "lineup/message/language/choices.hpp"
#include "lineup/message/language/coder.hpp"
#include "lineup/message/language/history.hpp"
#include "lineup/message/pack.hpp"
#include "lineup/message/utf8.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"

using namespace lineup::message;
using hf::Natural;
using language::Table;

namespace {

constexpr std::size_t table_count = 28;
constexpr std::size_t deck_bits = 192;

Table table_at(std::size_t index) {
  return Table(language::table_in(built_in_languages(), index));
}

std::size_t packed_bits(const std::string& message) {
  const Natural packed = pack(message);
  CHECK(unpack(packed) == message);
  return hf::bit_length(packed);
}

bool comes_back(const Table& table, const std::u32string& text) {
  return language::decode(table, language::encode(table, text, hf::max_bits).value_or(0)) == text;
}

}  // namespace

TEST_CASE("the new methods give their frozen vectors") {
  const auto rows = support::read_tsv("tests/vectors/packing.tsv");
  REQUIRE(rows.size() >= 100);
  for (const auto& row : rows) {
    CAPTURE(row[0], row[2]);
    const Natural packed(row[0], 16);
    if (row[1] == "-") {
      CHECK_FALSE(unpack(packed));
      continue;
    }
    CHECK(unpack(packed) == support::from_hex(row[1]));
    CHECK(pack(support::from_hex(row[1])) <= packed);
  }
}

TEST_CASE("the new tables keep to 3 MiB") {
  CHECK(built_in_languages().size() + built_in_seed_words().size() <= std::size_t{3} << 20);
}

TEST_CASE("every table is well formed") {
  for (std::size_t index = 0; index < table_count; ++index) {
    CAPTURE(index);
    const Table table = table_at(index);
    const language::Trie& trie = table.contexts();
    REQUIRE(trie.end(0) == table.symbol_count());
    // Bounded depth keeps the history within its array, and rising symbols make searches right.
    std::vector<std::size_t> depths(trie.node_count());
    std::size_t faults = 0;
    for (std::size_t node = 0; node < trie.node_count(); ++node) {
      for (std::size_t entry = trie.begin(node); entry < trie.end(node); ++entry) {
        faults += trie.symbol(entry) >= table.symbol_count() ? 1 : 0;
        faults += entry > trie.begin(node) && trie.symbol(entry - 1) >= trie.symbol(entry) ? 1 : 0;
        if (trie.node_of(entry) != 0) depths.at(trie.node_of(entry)) = depths[node] + 1;
      }
    }
    CHECK(faults == 0);
    CHECK(depths.back() <= language::max_order);
    for (const char32_t point : {U'\n', U' ', U'\''}) CHECK(table.look_up(point).symbol != 0);
  }
}

TEST_CASE("a symbol's cost agrees with its weight, and weights add up to about 2^24") {
  std::mt19937 random(1);
  for (std::size_t index = 0; index < table_count; ++index) {
    const Table table = table_at(index);
    language::History history(table);
    for (int step = 0; step < 60; ++step) {
      const std::vector<std::uint32_t> weights = history.weights();
      const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
      CHECK(std::abs(std::log2(total) - 24) < 0.5);
      const auto symbol =
          std::discrete_distribution<language::Symbol>(weights.begin(), weights.end())(random);
      CHECK(std::abs(24 - std::log2(weights[symbol]) - history.read(symbol) / 8.0) < 0.2);
    }
  }
}

TEST_CASE("options part an interval with no gap, and each is found again") {
  const std::vector<std::uint32_t> weights{0, 7, 0, 1U << 31, 1, 0};
  for (const std::uint32_t width : {1U << 24, (1U << 24) + 12345, ~0U}) {
    for (const auto& [options, count] : {std::pair(language::Options(weights), weights.size()),
                                         std::pair(language::Options(37), std::size_t{37})}) {
      std::uint32_t end = 0;
      for (std::size_t option = 0; option < count; ++option) {
        const auto part = options.part_of(option, width);
        CHECK((part.start == end && part.width > 0));
        end += part.width;
        CHECK(options.part_at(part.start, width).option == option);
        CHECK(options.part_at(end - 1, width).option == option);
      }
      CHECK(end == width);
    }
  }
}

TEST_CASE("any text comes back from any table") {
  const std::vector<std::u32string> pieces{
      U" ",      U" ",      U"\n", U"\r\n",       U".",  U"'",  U"’",  U"a",   U"I",
      U"İ",      U"ß",      U"ẞ",  U"ς",          U"Σ",  U"Ёж", U"7",  U"的",  U"가",
      U"\u0651", U"\uFFFF", U"😀", U"\U0010FFFF", U"Mc", U"«",  U"EU", {U'\0'}};
  std::mt19937 random(2);
  for (std::size_t index = 0; index < table_count; ++index) {
    for (int i = 0; i < 30; ++i) {
      std::u32string text;
      for (auto left = 1 + random() % 6; left > 0; --left) text += pieces[random() % pieces.size()];
      CAPTURE(index, to_utf8(text));
      CHECK(comes_back(table_at(index), text));
    }
  }
}

TEST_CASE("what a natural decodes to is packed again without loss") {
  gmp_randclass random(gmp_randinit_default);
  for (std::size_t bits = 0; bits < 200; ++bits) {
    const auto message = decode_language(random.get_z_bits(bits));
    if (message) CHECK(unpack(pack(*message)) == message);
  }
}

TEST_CASE("the method keeps to its limits") {
  const Table german = table_at(0);
  std::u32string text;
  while (text.size() < language::max_characters) text += U"ich bin nicht da";
  CHECK(comes_back(german, text));
  CHECK_FALSE(encode_language(to_utf8(text + U'.'), hf::max_bits));
  CHECK_FALSE(
      language::decode(german, language::encode(german, text + U'.', hf::max_bits).value_or(1)));
  CHECK_FALSE(language::decode(german, Natural(1) << language::max_code_bits));
  for (const char* bytes : {"", "caf\xE9 noir", "\xED\xA0\x80", "\xC0\xAF", "\xF4\x90\x80\x80"}) {
    CHECK_FALSE(encode_language(bytes, hf::max_bits));
  }
}

TEST_CASE("everyday sentences fit a deck, and are counted in their own language") {
  const auto rows = support::read_tsv("tests/lineup/message/everyday.tsv");
  std::size_t fitting = 0;
  for (const auto& row : rows) {
    CAPTURE(row[1]);
    fitting += packed_bits(row[1]) <= deck_bits ? 1 : 0;
    const Measure measured = measure(row[1], pack(row[1]));
    CHECK(measured.language == row[0]);
    CHECK(measured.characters == from_utf8(row[1]).value_or(U"").size());
  }
  CHECK(100 * fitting >= 95 * rows.size());
}

TEST_CASE("names, numbers, capitals, emoji and English words stay cheap") {
  const std::size_t german = packed_bits("Wir treffen uns morgen am Bahnhof.");
  CHECK(packed_bits("WIR TREFFEN UNS MORGEN AM BAHNHOF.") <= german + 8);
  CHECK(packed_bits("wir treffen uns morgen am bahnhof.") <= german + 8);
  CHECK(packed_bits("Wir treffen uns morgen am Bahnhof.\r\n") <= german + 12);
  CHECK(packed_bits("Wir treffen uns morgen am Bahnhof 😊") <= german + 20);
  CHECK(packed_bits("Wir treffen uns morgen um 14:30 am Bahnhof.") <= german + 36);
  CHECK(packed_bits("Wir treffen Jessica morgen am Bahnhof.") <= german + 32);
  const std::size_t russian = packed_bits("Встретимся завтра у вокзала.");
  CHECK(packed_bits("ВСТРЕТИМСЯ ЗАВТРА У ВОКЗАЛА.") <= russian + 8);
  CHECK(packed_bits("Встретимся завтра у вокзала, sorry.") <= russian + 40);
  CHECK(packed_bits("Je n’ai pas l’adresse d’Anne.") <=
        packed_bits("Je n'ai pas l'adresse d'Anne.") + 5);
}

TEST_CASE("a message is measured whichever method packs it") {
  const auto language_and_length = [](const std::string& message) {
    const Measure measured = measure(message, pack(message));
    return std::string(measured.language) + " " + std::to_string(measured.characters);
  };
  std::string repeated;
  for (int i = 0; i < 2000; ++i) repeated += "Я сегодня приду домой поздно. ";
  CHECK(method_name(pack(repeated)) == "brotli");
  CHECK(language_and_length(repeated) == "Russian 60000");
  CHECK(language_and_length("See you at the café") == "English 19");
  CHECK(language_and_length("48.8584, 2.2945") == "English 15");
  CHECK(language_and_length("") == "English 0");
  CHECK(language_and_length(repeated.substr(0, repeated.size() / 50)) == "Russian 1200");
  CHECK(language_and_length("พรุ่งนี้เจอกัน") == " 42");
  CHECK(language_and_length("caf\xE9") == " 4");
  CHECK(language_and_length("\x01\x02é") == " 4");
}

TEST_CASE("room is counted by each language's rate") {
  CHECK(characters_in(192) == 84);
  CHECK(characters_in(192, "") == 84);
  CHECK(characters_in(192, "Chinese") < characters_in(192, "Korean"));
  CHECK(characters_in(192, "Korean") < characters_in(192, "German"));
  CHECK(characters_in(3, "German") == 0);
}
