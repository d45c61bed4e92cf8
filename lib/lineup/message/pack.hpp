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

/// "text", "bytes" or "brotli", for what pack() gave.
std::string_view method_name(const hf::Natural& packed);

/// The most bytes such that every message of that many packs to less than `bound`.
std::size_t bytes_below(const hf::Natural& bound);

/// About how many characters of English pack to `bits` bits.
std::size_t characters_in(std::size_t bits);

}  // namespace lineup::message
