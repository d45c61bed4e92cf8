#include "lineup/message/utf8.hpp"

#include "lineup/base/unicode.hpp"

namespace lineup::message {

std::optional<std::u32string> from_utf8(std::string_view bytes) {
  std::u32string text;
  while (!bytes.empty()) {
    const auto [point, size] = first_character(bytes);
    if (size == 0) return std::nullopt;
    text += point;
    bytes.remove_prefix(size);
  }
  return text;
}

std::string to_utf8(std::u32string_view text) {
  std::string bytes;
  for (const char32_t point : text) append_utf8(bytes, point);
  return bytes;
}

std::optional<std::size_t> text_length(std::string_view bytes) {
  std::size_t length = 0;
  for (; !bytes.empty(); ++length) {
    const auto [point, size] = first_character(bytes);
    if (size == 0 || point < '\t' || (point > '\r' && point < ' ')) return std::nullopt;
    bytes.remove_prefix(size);
  }
  return length;
}

}  // namespace lineup::message
