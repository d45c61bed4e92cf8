// The options of hide and reveal.
#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/key.hpp"

namespace lineup {

enum class Mode {
  sealed,      ///< Packed, checked and enciphered.
  raw,         ///< The message's bytes are the rank. There is no key and no check.
  raw_number,  ///< The same, but the message is the rank itself, in decimal.
};

/// Sender and receiver must agree on `key`, `context` and `mode`; in a raw mode, on `trim` too.
/// Set the fields by name: later releases add more at the end.
struct Options {
  Key key{};
  /// Any UTF-8 text. It makes a well-known set of items, such as a deck, give a salt of its own.
  std::string context{};
  Mode mode = Mode::sealed;
  /// Use only as many items, from the top, as the message needs. This shows its length.
  bool trim = false;

  /// For reveal: the sender's items, in any order. They are looked for in whatever was received.
  std::vector<std::string> original{};
  /// For reveal: also try one item moved or two swapped; with `original`, also misspelt and added
  /// items, and one that is missing.
  bool repair = false;
  /// How long a repair may search.
  std::chrono::milliseconds repair_time = std::chrono::seconds(10);

  /// Gets warnings, guesses about the file and what was mended. They may quote the list.
  std::function<void(std::string_view note)> on_note{};
  /// Gets a few words on each stage as it starts, such as "deriving the key".
  std::function<void(std::string_view stage)> on_stage{};
};

}  // namespace lineup
