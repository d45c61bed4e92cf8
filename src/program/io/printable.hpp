// Keeps users' text from steering the terminal.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cli {

bool is_utf8(std::string_view bytes);

/// Whether `bytes` are UTF-8 with no control characters but tabs and line ends.
bool is_plain_text(std::string_view bytes);

/// `text` on one line, with control characters, direction overrides and bytes that are not UTF-8
/// written as escapes such as \x1b.
std::string printable(std::string_view text);

/// `json` with the controls that JSON allows in strings, such as U+009B, escaped too.
std::string printable_json(std::string json);

/// `text` in quotes, with the middle left out of a very long one.
std::string in_quotes(std::string_view text);

}  // namespace cli
