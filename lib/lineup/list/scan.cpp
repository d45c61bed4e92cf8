#include "lineup/list/scan.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "lineup/list/identity.hpp"
#include "lineup/list/unicode.hpp"

namespace lineup::list {
namespace {

// Eight bytes at a time: most of the work on a long list is finding its line ends.
std::size_t find_line_end(std::string_view text) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::size_t at = 0;
  while (at < text.size()) {
    std::uint64_t word = 0;
    if (text.size() - at >= sizeof word) std::memcpy(&word, text.data() + at, sizeof word);
    const bool has_low_byte = ((word - ones * ('\r' + 1)) & ~word & ones * 0x80) != 0;
    const std::size_t end = std::min(at + sizeof word, text.size());
    for (; has_low_byte && at < end; ++at) {
      if (is_line_end(text[at])) return at;
    }
    at = end;
  }
  return at;
}

bool is_space(char32_t code) {
  constexpr char32_t dos_end_of_file = 0x1A;
  if (code < 0x80) return code == ' ' || (code >= '\t' && code <= '\r') || code == dos_end_of_file;
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x200E || code == 0x200F ||
         code == 0x2028 || code == 0x2029 || code == 0x202F || code == 0x205F || code == 0x3000 ||
         code == 0xFEFF;
}

}  // namespace

std::size_t leading_space(std::string_view text) {
  const Character first = first_character(text);
  return is_space(first.code) ? first.size : 0;
}

std::size_t trailing_space(std::string_view text) {
  const Character last = last_character(text);
  return is_space(last.code) ? last.size : 0;
}

bool starts_with_lower_case(std::string_view text) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(first_character(text).code)) ==
         UTF8PROC_CATEGORY_LL;
}

bool has_line_end(std::string_view text) {
  return find_line_end(text) < text.size();
}

std::size_t count_of(std::string_view text, std::string_view mark) {
  std::size_t count = 0;
  for (auto at = text.find(mark); at != std::string_view::npos; at = text.find(mark, at + 1))
    ++count;
  return count;
}

std::string_view take_line(std::string_view& text) {
  const std::size_t size = find_line_end(text);
  const std::string_view line = text.substr(0, size);
  text.remove_prefix(size);
  text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
  return line;
}

std::string_view take_word(std::string_view& text) {
  text = trim_front(text);
  std::size_t size = 0;
  while (size < text.size() && !starts_with_space(text.substr(size))) {
    ++size;
  }
  const std::string_view word = text.substr(0, size);
  text.remove_prefix(size);
  return word;
}

std::vector<std::string_view> words_of(std::string_view text, std::size_t most) {
  std::vector<std::string_view> words;
  while (words.size() < most) {
    const std::string_view word = take_word(text);
    if (word.empty()) break;
    words.push_back(word);
  }
  return words;
}

bool is_one_of(std::string_view word, std::string_view vocabulary) {
  if (word.size() > 64) return false;
  const std::string key = identity(word);
  if (key.empty()) return false;
  for (auto at = vocabulary.find(key); at != std::string_view::npos;
       at = vocabulary.find(key, at + 1)) {
    const std::size_t end = at + key.size();
    if ((at == 0 || vocabulary[at - 1] == ' ') &&
        (end == vocabulary.size() || vocabulary[end] == ' ')) {
      return true;
    }
  }
  return false;
}

Unquoted unquote(std::string_view line, std::size_t most) {
  Unquoted result{line};
  while (result.depth < most) {
    const std::string_view rest = trim_front(result.text);
    if (!rest.starts_with('>')) break;
    result.text = rest.substr(rest.starts_with("> ") ? 2 : 1);
    ++result.depth;
  }
  return result;
}

std::string_view line_end_of(std::string_view text) {
  std::string_view rest = text;
  const std::size_t size = take_line(rest).size();
  return size == text.size() ? "\n" : text.substr(size, offset_in(text, rest) - size);
}

std::string position_in(std::string_view text, std::size_t offset) {
  std::size_t line = 1;
  std::size_t column = 1;
  for (std::size_t at = 0; at < offset; ++at) {
    if (is_line_end(text[at]) && !text.substr(at).starts_with("\r\n")) {
      ++line;
      column = 1;
    } else if ((text[at] & 0xC0) != 0x80) {
      ++column;
    }
  }
  return "line " + std::to_string(line) + ", column " + std::to_string(column);
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t most = 80;
  if (text.size() <= most) return '"' + std::string(text) + '"';
  return '"' + std::string(text.substr(0, valid_utf8_size(text.substr(0, most)))) + "...\"";
}

}  // namespace lineup::list
