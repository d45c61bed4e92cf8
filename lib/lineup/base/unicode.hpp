// UTF-8, and the repertoire of Unicode 15.0.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lineup {

/// A code point and the bytes that it takes.
struct Character {
  char32_t code = 0;
  std::size_t size = 0;  ///< 0 where the bytes are not UTF-8.
};

/// The character that `text` starts with.
Character first_character(std::string_view text);
/// The character that `text` ends with.
Character last_character(std::string_view text);
void append_utf8(std::string& text, char32_t code);
/// How many bytes at the start of `text` are UTF-8.
std::size_t valid_utf8_size(std::string_view text);

/// The general category in Unicode 15.0, such as "Lu"; "Cn" for what it does not assign.
std::string_view category_of(char32_t code);
/// Whether `code` is a symbol, such as `+` or an emoji.
bool is_symbol(char32_t code);
/// Whether Unicode 15.0 assigns `code`, whichever version utf8proc follows.
bool in_unicode_15(char32_t code);

}  // namespace lineup
