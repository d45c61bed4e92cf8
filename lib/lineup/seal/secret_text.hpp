// Text handling for passphrases and keys, with no copy left unwiped.
#pragma once

#include <array>
#include <string_view>

#include "lineup/secret.hpp"

namespace lineup::seal {

/// `text` in the normal form C of Unicode 15.0. Throws Error (bad_input), naming `what`, unless it
/// is UTF-8.
Secret normalize(std::string_view text, std::string_view what);

/// What release 1, which left this to utf8proc, made of a text: with version 2.8, and with this
/// system's. For nearly every text both are what normalize() gives, and normalize() leaves them as
/// they are.
using OlderForms = std::array<Secret, 2>;
OlderForms older_forms(std::string_view text);

/// A small text file without its byte-order mark; UTF-16 is converted to UTF-8.
Secret file_text(std::string_view bytes);

}  // namespace lineup::seal
