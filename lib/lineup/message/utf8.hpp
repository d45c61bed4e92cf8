// UTF-8 to code points, and back. Nothing here depends on a version of Unicode.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lineup::message {

/// Nothing, unless all of `bytes` is UTF-8.
std::optional<std::u32string> from_utf8(std::string_view bytes);
/// `text` has no surrogate, and nothing above U+10FFFF.
std::string to_utf8(std::u32string_view text);

/// The code points in `bytes`, if it is UTF-8 with no control characters but tabs and line ends.
std::optional<std::size_t> text_length(std::string_view bytes);

}  // namespace lineup::message
