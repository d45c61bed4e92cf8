#include "lineup/key.hpp"

#include "lineup/seal/key_source.hpp"
#include "lineup/seal/secret_text.hpp"
#include "support/catch.hpp"
#include "support/messages.hpp"

using lineup::ErrorCode;
using lineup::Key;
using lineup::seal::KeySource;
using support::error_code;
using support::from_hex;
using namespace std::string_literals;

namespace {

std::string derived(const Key& key, const std::string& salt = "salt") {
  return std::string(KeySource::of(key).derive(salt).view());
}

}  // namespace

TEST_CASE("HKDF gives test case 1 of RFC 5869") {
  const auto key =
      lineup::seal::hkdf(std::string(22, '\x0b'), from_hex("000102030405060708090a0b0c"),
                         from_hex("f0f1f2f3f4f5f6f7f8f9"));
  CHECK(key.view() == from_hex("3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf"));
}

TEST_CASE("a passphrase goes through NFC and scrypt") {
  // From Python: hashlib.scrypt("café".encode(), salt=b"salt", n=2**17, r=8, p=1, dklen=32).
  const std::string expected =
      from_hex("89b4fd051e361257680f26f3e06f637e9db0fcc942fb78e2a17b9b8971049fba");
  CHECK(derived(Key::from_passphrase("cafe\xCC\x81")) == expected);
  CHECK(derived(Key::from_passphrase_file("\xEF\xBB\xBF"
                                          "caf\xC3\xA9\r\n")) == expected);
}

TEST_CASE("a text file is the same text however it was saved") {
  const auto saved = GENERATE("a\xF0\x9F\x82\xA1"s, "\xFF\xFE\x61\0\x3C\xD8\xA1\xDC"s,
                              "\xFE\xFF\0\x61\xD8\x3C\xDC\xA1"s, "a\0\x3C\xD8\xA1\xDC"s);
  CHECK(lineup::seal::file_text(saved).view() == "a\xF0\x9F\x82\xA1");
}

TEST_CASE("a passphrase that is empty or not UTF-8 is refused") {
  const auto bytes = GENERATE(""s, "\n"s, "\r\n"s, "\xEF\xBB\xBF\n"s, "caf\xE9"s);
  CHECK(error_code([&] { Key::from_passphrase_file(bytes); }) == ErrorCode::bad_input);
}

TEST_CASE("a key file survives mail and editors") {
  const std::string digits(32, 'a');
  const auto file = GENERATE_COPY(
      "lineup-key-1:" + digits + digits + "\n",
      "\xEF\xBB\xBF# for Ann\r\n lineup-key-1:" + digits + "\r\n" + digits, std::string(64, 'A'));
  CHECK(derived(Key::from_key_file(file)) == derived(support::fixed_key('a')));
}

TEST_CASE("a damaged key file is refused") {
  const auto file = GENERATE(""s, std::string(63, 'a'), std::string(65, 'a'), std::string(64, 'g'),
                             "lineup-key-2:" + std::string(64, 'a'));
  CHECK(error_code([&] { Key::from_key_file(file); }) == ErrorCode::bad_input);
}

TEST_CASE("new key files differ") {
  CHECK(derived(Key::from_key_file(lineup::generate_key_file().view())) !=
        derived(Key::from_key_file(lineup::generate_key_file().view())));
}

TEST_CASE("a key remembers the salts that it used last, and no more") {
  const Key key = support::fixed_key();
  KeySource& source = KeySource::of(key);
  for (std::size_t i = 0; i < KeySource::cache_size; ++i) {
    derived(key, "often");
    derived(key, std::to_string(i));
  }
  CHECK(source.derivations() == KeySource::cache_size + 1);
  CHECK(derived(key, "1") == derived(support::fixed_key(), "1"));
  CHECK(source.derivations() == KeySource::cache_size + 1);
  derived(key, "0");
  CHECK(source.derivations() == KeySource::cache_size + 2);
}
