#include "lineup/list/scan.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "lineup/list/identity.hpp"
#include "lineup/list/unicode.hpp"

namespace lineup::list {
namespace {

bool is_visible_ascii(char c) {
  return c > ' ' && c < '\x7F';
}

bool is_space(char32_t code) {
  constexpr char32_t dos_end_of_file = 0x1A;
  if (code < 0x80) return code == ' ' || (code >= '\t' && code <= '\r') || code == dos_end_of_file;
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x200E || code == 0x200F ||
         code == 0x2028 || code == 0x2029 || code == 0x202F || code == 0x205F || code == 0x3000 ||
         code == 0xFEFF;
}

}  // namespace

std::string_view trim_front(std::string_view text) {
  while (!text.empty() && !is_visible_ascii(text.front())) {
    const Character first = first_character(text);
    if (!is_space(first.code)) break;
    text.remove_prefix(first.size);
  }
  return text;
}

std::string_view trim_back(std::string_view text) {
  while (!text.empty() && !is_visible_ascii(text.back())) {
    const Character last = last_character(text);
    if (!is_space(last.code)) break;
    text.remove_suffix(last.size);
  }
  return text;
}

bool starts_with_lower_case(std::string_view text) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(first_character(text).code)) ==
         UTF8PROC_CATEGORY_LL;
}

bool has_line_end(std::string_view text) {
  return std::any_of(text.begin(), text.end(), is_line_end);
}

std::size_t count_of(std::string_view text, std::string_view mark) {
  std::size_t count = 0;
  for (auto at = text.find(mark); at != std::string_view::npos; at = text.find(mark, at + 1))
    ++count;
  return count;
}

std::string_view take_line(std::string_view& text) {
  std::size_t size = 0;
  while (size < text.size() && !is_line_end(text[size])) ++size;
  const std::string_view line = text.substr(0, size);
  text.remove_prefix(size);
  text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
  return line;
}

std::string_view take_word(std::string_view& text) {
  text = trim_front(text);
  std::size_t size = 0;
  while (size < text.size() &&
         (is_visible_ascii(text[size]) || !starts_with_space(text.substr(size)))) {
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
