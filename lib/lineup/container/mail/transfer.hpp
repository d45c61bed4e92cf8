// The encodings that take a text through mail. Each decoder reads damaged input as far as it goes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lineup::container {

/// Whether `c` is a digit of base64, in the alphabet of mail or in that of URLs.
bool is_base64_digit(char c);
/// Passes over what is no digit. Padding ends a run of digits, and another run may follow.
std::string from_base64(std::string_view text);

/// The byte for the two hexadecimal digits that `text` starts with.
std::optional<char> hex_byte(std::string_view text);
/// `text` with a byte for each `sign` that has two hexadecimal digits after it.
std::string from_hex_escapes(std::string_view text, char sign);
/// RFC 2045, section 6.7. Lines end in LF.
std::string from_quoted_printable(std::string_view text);

/// Joins the lines of format=flowed (RFC 3676). Quoted lines keep their signs.
std::string from_flowed(std::string_view text, bool deletes_space);

/// Takes one sign off each ">From " that an mbox has put at the start of a line.
std::string from_mbox_escapes(std::string_view text);

}  // namespace lineup::container
