// Asking for a message or a passphrase.
#pragma once

#include <string>

#include "lineup/secret.hpp"

namespace cli {

/// Whether a person is at a terminal.
bool can_ask();

/// Asks for one line on the controlling terminal. Throws lineup::Error if it is empty.
std::string ask_message();

/// Asks on the controlling terminal with no echo, whatever standard input is; with `confirm`,
/// twice. Throws lineup::Error if there is no terminal or the answers differ.
lineup::Secret ask_passphrase(bool confirm);

}  // namespace cli
