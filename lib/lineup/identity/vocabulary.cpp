#include "lineup/identity/vocabulary.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/identity/identity.hpp"

namespace lineup {

bool is_one_of(std::string_view word, Vocabulary vocabulary) {
  constexpr std::size_t longest_word = 64;
  if (word.size() > longest_word) return false;
  const std::string key = identity(word);
  return std::any_of(vocabulary.begin(), vocabulary.end(),
                     [&](const Words& words) { return is_listed(key, words.identities); });
}

}  // namespace lineup
