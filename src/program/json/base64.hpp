// Base64 (RFC 4648), for messages that are not text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cli {

std::string to_base64(std::string_view bytes);

/// Nothing unless `text` is base64. White space is passed over, and the padding may be left out.
std::optional<std::string> from_base64(std::string_view text);

}  // namespace cli
