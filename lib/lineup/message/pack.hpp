// The message stage: any bytes to a natural, and back.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "hf/natural.hpp"

namespace lineup::message {

/// The smallest natural that the methods give; its lowest bits name the method. Throws Error
/// (bad_input) for more than max_message_bytes.
hf::Natural pack(std::string_view message);

/// The message in `packed`, if there is one. Throws Error (bad_input) if it has more than
/// max_message_bytes.
std::optional<std::string> unpack(const hf::Natural& packed);

/// "text", "bytes", "brotli", "language" or "seed", for what pack() gave.
std::string_view method_name(const hf::Natural& packed);

/// The most bytes such that every message of that many packs to less than `bound`.
std::size_t bytes_below(const hf::Natural& bound);

/// A message as its writer would count it.
struct Measure {
  std::string_view language;  ///< "English", "German" and so on; empty if it is no text.
  std::size_t characters;     ///< Its code points, or its bytes if it is no text.
};

/// `packed` is what pack() gave for `message`. A language that has no table counts as the one that
/// suits it best, but a script that has none counts as no text.
Measure measure(std::string_view message, const hf::Natural& packed);

/// About how many characters of everyday writing pack to `bits` bits, in a language that measure()
/// names. Any other name counts as English.
std::size_t characters_in(std::size_t bits, std::string_view language = "English");

/// What its writer should know before `message` is hidden: that it looks like a seed phrase with a
/// fault. The warning holds no word of the message.
std::optional<std::string> packing_warning(std::string_view message);

}  // namespace lineup::message
