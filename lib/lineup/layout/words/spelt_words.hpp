// Words by language that are written as people spell them, and looked up by their identity.
#pragma once

#include <algorithm>
#include <bitset>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/base/scan.hpp"
#include "lineup/identity/identity.hpp"

namespace lineup::layout::words {

struct Spelt {
  std::string_view language;  ///< An ISO 639-1 code.
  std::string_view words;     ///< With a space between them, and a hyphen inside a phrase.
};

/// Quick enough to be asked about every row of a large table.
class SpeltWords {
 public:
  explicit SpeltWords(std::span<const Spelt> languages) {
    for (const Spelt& language : languages) {
      std::string_view rest = language.words;
      while (!rest.empty()) identities_.push_back(identity(take_word(rest)));
    }
    std::sort(identities_.begin(), identities_.end());
    for (const std::string& word : identities_) {
      if (starts_with_letters(word)) starts_.set(start_of(word));
    }
  }

  /// Whether the identity of `phrase` is among the words.
  [[nodiscard]] bool has(std::string_view phrase) const {
    constexpr std::size_t longest_phrase = 64;
    if (phrase.size() > longest_phrase || !may_start(phrase)) return false;
    return std::binary_search(identities_.begin(), identities_.end(), identity(phrase));
  }
  /// False only if no word starts as `text` does.
  [[nodiscard]] bool may_start(std::string_view text) const {
    return !starts_with_letters(text) || starts_[start_of(text)];
  }

 private:
  static constexpr std::size_t letters = 26;

  static bool starts_with_letters(std::string_view text) {
    return text.size() >= 3 && is_letter(text[0]) && is_letter(text[1]) && is_letter(text[2]);
  }
  static std::size_t start_of(std::string_view text) {
    std::size_t start = 0;
    for (const char c : text.substr(0, 3)) start = start * letters + (to_lower(c) - 'a');
    return start;
  }

  std::vector<std::string> identities_;
  std::bitset<letters * letters * letters> starts_;
};

}  // namespace lineup::layout::words
