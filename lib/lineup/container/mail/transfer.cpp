#include "lineup/container/mail/transfer.hpp"

#include <algorithm>
#include <cstdint>

#include "lineup/base/scan.hpp"
#include "lineup/container/quoting.hpp"

namespace lineup::container {
namespace {

int base64_value(char c) {
  if (is_upper(c)) return c - 'A';
  if (is_lower(c)) return c - 'a' + 26;
  if (is_digit(c)) return c - '0' + 52;
  if (c == '+' || c == '-') return 62;
  return c == '/' || c == '_' ? 63 : -1;
}

std::size_t quote_signs(std::string_view line) {
  return static_cast<std::size_t>(std::find_if_not(line.begin(), line.end(), is_quote_sign) -
                                  line.begin());
}

}  // namespace

bool is_base64_digit(char c) {
  return base64_value(c) >= 0;
}

std::string from_base64(std::string_view text) {
  std::string bytes;
  bytes.reserve(text.size() / 4 * 3 + 2);
  std::uint32_t held = 0;
  int bits = 0;
  for (const char c : text) {
    if (c == '=') bits = 0;
    const int value = base64_value(c);
    if (value < 0) continue;
    held = held << 6 | static_cast<std::uint32_t>(value);
    bits += 6;
    if (bits < 8) continue;
    bits -= 8;
    bytes += static_cast<char>(held >> bits);
  }
  return bytes;
}

std::optional<char> hex_byte(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  if (text.size() < 2) return std::nullopt;
  const std::size_t high = digits.find(to_lower(text[0]));
  const std::size_t low = digits.find(to_lower(text[1]));
  if (high == std::string_view::npos || low == std::string_view::npos) return std::nullopt;
  return static_cast<char>(high << 4 | low);
}

std::string from_hex_escapes(std::string_view text, char sign) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::optional<char> byte =
        text[at] == sign ? hex_byte(text.substr(at + 1)) : std::nullopt;
    bytes += byte.value_or(text[at]);
    if (byte) at += 2;
  }
  return bytes;
}

std::string from_quoted_printable(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    const std::size_t left = text.size();
    std::string_view line = take_line(text);
    const bool ended = line.size() + text.size() < left;
    // A relay may have padded the line. Spaces before a hard break stay: they may mean "flowed".
    const std::string_view bare = line.substr(0, line.find_last_not_of(" \t") + 1);
    const bool soft = bare.ends_with('=');
    if (soft) line = bare.substr(0, bare.size() - 1);
    bytes += from_hex_escapes(line, '=');
    if (ended && !soft) bytes += '\n';
  }
  return bytes;
}

std::string from_flowed(std::string_view text, bool deletes_space) {
  std::string joined;
  std::optional<std::size_t> open;  // The depth of the line that is going on.
  while (!text.empty()) {
    std::string_view line = take_line(text);
    const std::string_view signs = line.substr(0, quote_signs(line));
    line.remove_prefix(signs.size());
    if (line.starts_with(' ')) line.remove_prefix(1);
    const bool signature = line == "-- ";
    if (open != signs.size() || signature) {
      if (open) joined += '\n';
      if (!signs.empty()) joined.append(signs) += ' ';
    }
    const bool flows = line.ends_with(' ') && !signature;
    joined += line.substr(0, line.size() - (flows && deletes_space ? 1 : 0));
    if (!flows) joined += '\n';
    open = flows ? std::optional(signs.size()) : std::nullopt;
  }
  return joined;
}

std::string from_mbox_escapes(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::string_view rest = text;
    const std::string_view line = take_line(text);
    const std::size_t signs = quote_signs(line);
    const std::size_t skipped = signs > 0 && line.substr(signs).starts_with("From ") ? 1 : 0;
    plain += rest.substr(skipped, rest.size() - text.size() - skipped);
  }
  return plain;
}

}  // namespace lineup::container
