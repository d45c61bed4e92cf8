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

/// first_character() of a text that starts with no character of one or two bytes.
Character first_long_character(std::string_view text);
/// The character that `text` starts with.
inline Character first_character(std::string_view text) {
  if (text.empty()) return {};
  const char32_t lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  if (lead >= 0xC2 && lead < 0xE0 && text.size() > 1 && (text[1] & 0xC0) == 0x80) {
    return {(lead & 0x1F) << 6 | static_cast<char32_t>(text[1] & 0x3F), 2};
  }
  return first_long_character(text);
}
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
