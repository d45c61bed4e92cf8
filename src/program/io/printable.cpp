#include "io/printable.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>

namespace cli {
namespace {

constexpr std::int32_t not_utf8 = -1;

// Calls visit(code point, its bytes) along `text`.
template <typename Visit>
void each_character(std::string_view text, Visit visit) {
  while (!text.empty()) {
    std::int32_t point = not_utf8;
    const auto size = utf8proc_iterate(reinterpret_cast<const std::uint8_t*>(text.data()),
                                       static_cast<utf8proc_ssize_t>(text.size()), &point);
    const std::size_t step = size > 0 ? size : 1;
    visit(size > 0 ? point : not_utf8, text.substr(0, step));
    text.remove_prefix(step);
  }
}

bool is_control(std::int32_t point) {
  return point < 0x20 || (point >= 0x7F && point < 0xA0);
}

// Line and paragraph separators, and the embeddings, overrides and isolates of direction.
bool reorders_text(std::int32_t point) {
  return (point >= 0x2028 && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
}

std::string escape(std::int32_t value, bool as_byte) {
  std::array<char, 16> text{};
  std::snprintf(text.data(), text.size(), as_byte ? "\\x%02x" : "\\u%04x",
                static_cast<unsigned>(value));
  return text.data();
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  bool valid = true;
  each_character(bytes, [&](std::int32_t point, auto) { valid = valid && point != not_utf8; });
  return valid;
}

bool is_plain_text(std::string_view bytes) {
  bool plain = true;
  std::size_t next = 0;
  each_character(bytes, [&](std::int32_t point, std::string_view character) {
    next += character.size();
    // A carriage return on its own would let the text overwrite itself.
    const bool line_end = point == '\n' || (point == '\r' && bytes.substr(next).starts_with('\n'));
    plain = plain && (!is_control(point) || point == '\t' || line_end);
  });
  return plain;
}

std::string printable(std::string_view text) {
  std::string safe;
  each_character(text, [&](std::int32_t point, std::string_view character) {
    if (!is_control(point) && !reorders_text(point)) {
      safe += character;
    } else if (point == '\n' || point == '\t') {
      safe += point == '\n' ? "\\n" : "\\t";
    } else {
      const bool as_byte = character.size() == 1;
      safe += escape(as_byte ? static_cast<std::uint8_t>(character[0]) : point, as_byte);
    }
  });
  return safe;
}

std::string printable_json(std::string json) {
  const auto ascii = [](char byte) { return static_cast<std::uint8_t>(byte) < 0x7F; };
  if (std::all_of(json.begin(), json.end(), ascii)) return json;
  std::string safe;
  each_character(json, [&](std::int32_t point, std::string_view character) {
    if (point >= 0x7F && (is_control(point) || reorders_text(point))) {
      safe += escape(point, false);
    } else {
      safe += character;
    }
  });
  return safe;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t kept = 100;
  if (text.size() <= 3 * kept) return '"' + std::string(text) + '"';
  return '"' + std::string(text.substr(0, kept)) + "..." +
         std::string(text.substr(text.size() - kept)) + '"';
}

}  // namespace cli
