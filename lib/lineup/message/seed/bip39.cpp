#include "lineup/message/seed/bip39.hpp"

#include <openssl/evp.h>

#include <algorithm>
#include <array>
#include <new>
#include <string>

#include "lineup/base/big_endian.hpp"
#include "lineup/message/built_in.hpp"

namespace lineup::message::seed {

WordList::WordList() {
  words_.reserve(std::size_t{1} << word_bits);
  for (std::string_view rest = built_in_seed_words(); !rest.empty();) {
    words_.push_back(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(words_.back().size() + 1);
  }
}

std::optional<std::size_t> WordList::index_of(std::string_view word) const {
  const auto found = std::lower_bound(words_.begin(), words_.end(), word);
  if (found == words_.end() || *found != word) return std::nullopt;
  return found - words_.begin();
}

std::vector<std::string_view> WordList::spell(const hf::Natural& number, std::size_t count) const {
  std::vector<std::string_view> phrase;
  while (count-- > 0) {
    const hf::Natural digit = (number >> (word_bits * count)) % words_.size();
    phrase.push_back(words_[digit.get_ui()]);
  }
  return phrase;
}

hf::Natural with_checksum(const hf::Natural& entropy, std::size_t words) {
  const std::size_t bits = checksum_bits(words);
  std::string bytes(4 * bits, '\0');
  to_big_endian(entropy, bytes);
  std::array<unsigned char, EVP_MAX_MD_SIZE> hash{};
  if (EVP_Digest(bytes.data(), bytes.size(), hash.data(), nullptr, EVP_sha256(), nullptr) != 1) {
    throw std::bad_alloc();
  }
  return (entropy << bits) + (hash[0] >> (8 - bits));
}

}  // namespace lineup::message::seed
