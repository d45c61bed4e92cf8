#include "lineup/message/seed_phrase.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "lineup/base/ascii.hpp"
#include "lineup/message/seed/bip39.hpp"
#include "lineup/message/seed/style.hpp"

namespace lineup::message {
namespace {

using namespace seed;

/// A valid phrase in one of these styles has a short code: each kind of capitals with no line end,
/// LF or CRLF, and then one word a line.
constexpr std::array<unsigned, 15> short_styles{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 32, 36, 72};
/// The lowest digit of a code is the place in short_styles, or else this.
constexpr unsigned long_code = short_styles.size();
constexpr unsigned digit_base = long_code + 1;

/// More than any style takes for the most words.
constexpr std::size_t most_bytes = 1024;
constexpr std::size_t shortest_word = 3;
constexpr std::size_t longest_word = 8;
/// With more words than this outside the list, a message is ordinary text and gets no warning.
constexpr std::size_t most_misspelt = 1;

/// A message that has about as many words as a phrase, nearly all of them from the list.
struct Phrase {
  std::vector<std::string> words;
  hf::Natural number;                 ///< What the words spell, if none is misspelt.
  std::vector<std::size_t> misspelt;  ///< Places, from 1.
};

std::vector<std::string> runs_of_letters(std::string_view message) {
  std::vector<std::string> words;
  bool in_word = false;
  for (const char byte : message) {
    if (ascii::is_letter(byte) && !in_word) words.emplace_back();
    in_word = ascii::is_letter(byte);
    if (in_word) words.back() += ascii::to_lower(byte);
  }
  return words;
}

std::optional<Phrase> read_phrase(std::string_view message) {
  if (message.size() > most_bytes || message.size() < fewest_words * shortest_word) {
    return std::nullopt;
  }
  Phrase phrase{runs_of_letters(message), 0, {}};
  const std::vector<std::string>& words = phrase.words;
  // One word too few or too many is a slip that deserves a warning.
  if (words.size() + 1 < fewest_words || words.size() > most_words + 1) return std::nullopt;
  const auto odd_lengths = std::count_if(words.begin(), words.end(), [](const std::string& word) {
    return word.size() < shortest_word || word.size() > longest_word;
  });
  if (static_cast<std::size_t>(odd_lengths) > most_misspelt) return std::nullopt;

  const WordList list;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const auto index = list.index_of(words[i]);
    if (!index) phrase.misspelt.push_back(i + 1);
    phrase.number = (phrase.number << word_bits) + index.value_or(0);
  }
  if (phrase.misspelt.size() > most_misspelt) return std::nullopt;
  return phrase;
}

bool is_valid(const Phrase& phrase) {
  const std::size_t count = phrase.words.size();
  return with_checksum(phrase.number >> checksum_bits(count), count) == phrase.number;
}

std::optional<unsigned> style_of(const Phrase& phrase, std::string_view message) {
  const std::vector<std::string_view> words(phrase.words.begin(), phrase.words.end());
  for (unsigned style = 0; style < style_count; ++style) {
    if (written(words, style) == message) return style;
  }
  return std::nullopt;
}

/// How many valid phrases have `words` words, or how many phrases of any checksum.
hf::Natural phrase_count(std::size_t words, bool valid) {
  return hf::Natural(1) << (word_bits * words - (valid ? checksum_bits(words) : 0));
}

/// The phrase's place among all of its kind, the shorter ones first.
hf::Natural rank_of(const Phrase& phrase, bool valid) {
  const std::size_t count = phrase.words.size();
  hf::Natural rank = phrase.number >> (valid ? checksum_bits(count) : 0);
  for (std::size_t words = fewest_words; words < count; words += word_step) {
    rank += phrase_count(words, valid);
  }
  return rank;
}

std::optional<std::string> phrase_at(hf::Natural rank, bool valid, unsigned style) {
  for (std::size_t words = fewest_words; words <= most_words; words += word_step) {
    if (rank < phrase_count(words, valid)) {
      return written(WordList().spell(valid ? with_checksum(rank, words) : rank, words), style);
    }
    rank -= phrase_count(words, valid);
  }
  return std::nullopt;
}

unsigned take_digit(hf::Natural& number, unsigned base) {
  return static_cast<unsigned>(mpz_fdiv_q_ui(number.get_mpz_t(), number.get_mpz_t(), base));
}

}  // namespace

std::optional<hf::Natural> encode_seed_phrase(std::string_view message) {
  const auto phrase = read_phrase(message);
  if (!phrase || !phrase->misspelt.empty() || !is_phrase_length(phrase->words.size())) {
    return std::nullopt;
  }
  const auto style = style_of(*phrase, message);
  if (!style) return std::nullopt;
  const bool valid = is_valid(*phrase);
  const hf::Natural rank = rank_of(*phrase, valid);
  const auto place = static_cast<unsigned>(
      std::find(short_styles.begin(), short_styles.end(), *style) - short_styles.begin());
  if (valid && place != long_code) return rank * digit_base + place;
  return ((rank * 2 + (valid ? 1 : 0)) * style_count + *style) * digit_base + long_code;
}

std::optional<std::string> decode_seed_phrase(const hf::Natural& code) {
  if (sgn(code) < 0) return std::nullopt;
  hf::Natural rest = code;
  const unsigned place = take_digit(rest, digit_base);
  if (place != long_code) return phrase_at(rest, true, short_styles[place]);
  const unsigned style = take_digit(rest, style_count);
  const bool valid = take_digit(rest, 2) == 1;
  return phrase_at(rest, valid, style);
}

std::optional<std::string> seed_phrase_warning(std::string_view message) {
  const auto phrase = read_phrase(message);
  if (!phrase) return std::nullopt;
  const std::string lead = "the message looks like a seed phrase, but ";
  if (!is_phrase_length(phrase->words.size())) {
    return lead + "it has " + std::to_string(phrase->words.size()) +
           " words, not 12, 15, 18, 21 or 24; check that none is missing or doubled";
  }
  if (!phrase->misspelt.empty()) {
    return lead + "word " + std::to_string(phrase->misspelt.front()) +
           " is not in the BIP-39 list; check its spelling";
  }
  if (!is_valid(*phrase)) {
    return lead + "its BIP-39 checksum is wrong; check the words and their order";
  }
  if (!style_of(*phrase, message)) {
    return lead + "its spacing or capitals are uneven, which takes far more room; " +
           "write it in small letters with single spaces";
  }
  return std::nullopt;
}

}  // namespace lineup::message
