// Words by language, looked up by their identity.
#pragma once

#include <span>
#include <string_view>

namespace lineup {

struct Words {
  std::string_view language;    ///< An ISO 639-1 code.
  std::string_view identities;  ///< Folded, with a space between them: "vielegrusse danke".
};
using Vocabulary = std::span<const Words>;

/// Whether the identity of `word`, which may be a phrase, is in any language of `vocabulary`.
bool is_one_of(std::string_view word, Vocabulary vocabulary);

}  // namespace lineup
