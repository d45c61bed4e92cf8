// Small steps through UTF-8 text that every stage takes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/base/ascii.hpp"

namespace lineup {

inline bool is_line_end(char c) {
  return c == '\n' || c == '\r';
}
inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
inline bool is_any_of(char c, std::string_view set) {
  return std::any_of(set.begin(), set.end(), [c](char member) { return member == c; });
}
inline bool has_digit(std::string_view text) {
  return std::any_of(text.begin(), text.end(), [](char c) { return is_digit(c); });
}
/// Where `part`, a view into `text`, begins.
inline std::size_t offset_in(std::string_view text, std::string_view part) {
  return static_cast<std::size_t>(part.data() - text.data());
}

/// The view from the start of `first` to the end of `last`, both of one text.
inline std::string_view spanning(std::string_view first, std::string_view last) {
  // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the size comes from `last`.
  return {first.data(), offset_in(first, last) + last.size()};
}

inline bool is_visible_ascii(char c) {
  return c > ' ' && c < '\x7F';
}

/// The size of the white space character that `text` starts or ends with, or 0. White space here
/// includes line ends, no-break spaces and zero-width spaces.
std::size_t leading_space(std::string_view text);
std::size_t trailing_space(std::string_view text);

/// False for the first byte of a letter in most scripts, which saves decoding it.
inline bool may_start_space(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte <= ' ' || byte == 0xC2 || byte == 0xE2 || byte == 0xE3 || byte == 0xEF;
}
inline bool may_end_with_space(std::string_view text) {
  const std::size_t size = text.size();
  if (size == 0 || (text.back() & 0x80) == 0) return size > 0 && may_start_space(text.back());
  return size > 1 && (text[size - 2] == '\xC2' || (size > 2 && may_start_space(text[size - 3]) &&
                                                   (text[size - 3] & 0x80) != 0));
}

inline bool starts_with_space(std::string_view text) {
  return !text.empty() && may_start_space(text.front()) &&
         (text.front() == ' ' || leading_space(text) > 0);
}
inline std::string_view trim_front(std::string_view text) {
  while (starts_with_space(text)) text.remove_prefix(text.front() == ' ' ? 1 : leading_space(text));
  return text;
}
inline std::string_view trim_back(std::string_view text) {
  while (may_end_with_space(text) && trailing_space(text) > 0)
    text.remove_suffix(trailing_space(text));
  return text;
}
inline std::string_view trim(std::string_view text) {
  return trim_back(trim_front(text));
}
bool starts_with_lower_case(std::string_view text);
bool has_line_end(std::string_view text);
std::size_t count_of(std::string_view text, std::string_view mark);

/// Removes the first line and its LF, CRLF or CR from `text`, and returns the line.
std::string_view take_line(std::string_view& text);
/// Removes the first run of characters that are not white space from `text`, and returns it.
std::string_view take_word(std::string_view& text);
/// The first `most` words.
std::vector<std::string_view> words_of(std::string_view text, std::size_t most);
/// The text's first line end, or LF.
std::string_view line_end_of(std::string_view text);
/// The extension of a file's name, in lower case and without the dot.
std::string extension_of(std::string_view file_name);
/// Whether `word` is among `words`, which have a space between them.
bool is_listed(std::string_view word, std::string_view words);

}  // namespace lineup
