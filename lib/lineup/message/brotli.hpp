// The Brotli method (RFC 7932).
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace lineup::message {

/// A Brotli stream of `message`, or nothing where a quick trial shows that no stream would have
/// fewer than `bytes_to_beat` bytes.
std::optional<std::string> compress(std::string_view message, std::size_t bytes_to_beat);

/// What `stream` holds, if it is exactly one Brotli stream. Throws Error (bad_input) if that is
/// more than max_message_bytes, before any memory is taken for it.
std::optional<std::string> decompress(std::string_view stream);

/// Throws Error (bad_input) if `size` is more than max_message_bytes.
void check_message_size(std::size_t size);

}  // namespace lineup::message
