// Text handling for passphrases and keys, with no copy left unwiped.
#pragma once

#include <string_view>

#include "lineup/secret.hpp"

namespace lineup::seal {

/// `text` in Unicode's normal form C. Throws Error (bad_input), naming `what`, unless it is UTF-8.
Secret normalize(std::string_view text, std::string_view what);

/// A small text file without its byte-order mark; UTF-16 is converted to UTF-8.
Secret file_text(std::string_view bytes);

}  // namespace lineup::seal
