#include "lineup/base/scan.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

#include "lineup/base/unicode.hpp"

namespace lineup {
namespace {

// Eight bytes at a time: most of the work on a long list is finding its line ends.
std::size_t find_line_end(std::string_view text) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::size_t at = 0;
  if constexpr (std::endian::native == std::endian::little) {
    for (std::uint64_t word = 0; text.size() - at >= sizeof word;) {
      std::memcpy(&word, text.data() + at, sizeof word);
      // The lowest mark is at the first byte up to CR. Borrows may set those above it.
      const std::uint64_t marks = (word - ones * ('\r' + 1)) & ~word & ones * 0x80;
      if (marks == 0) {
        at += sizeof word;
        continue;
      }
      at += std::countr_zero(marks) / 8;
      if (is_line_end(text[at])) return at;
      ++at;
    }
  }
  while (at < text.size() && !is_line_end(text[at])) ++at;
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
  return category_of(first_character(text).code) == "Ll";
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

std::string_view line_end_of(std::string_view text) {
  std::string_view rest = text;
  const std::size_t size = take_line(rest).size();
  return size == text.size() ? "\n" : text.substr(size, offset_in(text, rest) - size);
}

std::string extension_of(std::string_view file_name) {
  const std::size_t dot = file_name.rfind('.');
  std::string extension(dot == std::string_view::npos ? "" : file_name.substr(dot + 1));
  for (char& c : extension) c = to_lower(c);
  return extension;
}

bool is_listed(std::string_view word, std::string_view words) {
  if (word.empty()) return false;
  for (auto at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

}  // namespace lineup
