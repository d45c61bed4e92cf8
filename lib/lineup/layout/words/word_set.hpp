// A vocabulary for look-ups on every line of a long text.
#pragma once

#include <string>
#include <string_view>
#include <unordered_set>

#include "lineup/base/scan.hpp"
#include "lineup/identity/identity.hpp"
#include "lineup/identity/vocabulary.hpp"

namespace lineup::layout {

/// Like is_one_of(), in constant time. It folds the words, so they may be spelt as usual.
class WordSet {
 public:
  explicit WordSet(Vocabulary vocabulary) {
    for (const Words& words : vocabulary) {
      for (std::string_view rest = words.identities; !rest.empty();) {
        identities_.insert(identity(take_word(rest)));
      }
    }
  }

  [[nodiscard]] bool has(std::string_view word) const {
    constexpr std::size_t longest_word = 64;
    return word.size() <= longest_word && identities_.contains(identity(word));
  }
  /// Whether it has any of the words of `text`.
  [[nodiscard]] bool has_any(std::string_view text) const {
    while (!text.empty()) {
      if (has(take_word(text))) return true;
    }
    return false;
  }

 private:
  std::unordered_set<std::string> identities_;
};

}  // namespace lineup::layout
