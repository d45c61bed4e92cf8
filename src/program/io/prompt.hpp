// Asking for a passphrase.
#pragma once

#include "lineup/secret.hpp"

namespace cli {

/// Asks on the controlling terminal with no echo, whatever standard input is; with `confirm`,
/// twice. Throws lineup::Error if there is no terminal or the answers differ.
lineup::Secret ask_passphrase(bool confirm);

}  // namespace cli
