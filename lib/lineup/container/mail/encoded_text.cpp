// The body of a mail that was copied without its headers, and is still encoded.
#include <algorithm>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/container.hpp"
#include "lineup/container/mail/transfer.hpp"
#include "lineup/container/shapes.hpp"

namespace lineup::container {
namespace {

// Mail wraps base64 at 76 characters, and some programs at 60 or 64, or not at all.
constexpr std::size_t shortest_base64_line = 60;
// Quoted-printable breaks a line when it has 76 characters, or at the last space before that.
constexpr std::size_t shortest_broken_line = 50;
constexpr std::size_t longest_broken_line = 78;
// A text and a few attachments.
constexpr std::size_t most_blocks = 4;

bool is_base64(std::string_view line) {
  line = line.substr(0, line.find_last_not_of('=') + 1);
  return !line.empty() && std::all_of(line.begin(), line.end(), is_base64_digit);
}

// Takes lines of one length, and a shorter one after them.
std::string_view take_block(std::string_view& text) {
  const std::string_view first = trim(take_line(text));
  if (first.size() < shortest_base64_line || !is_base64(first)) return {};
  std::string_view last = first;
  while (last.size() == first.size() && !last.ends_with('=')) {
    std::string_view rest = text;
    const std::string_view line = trim(take_line(rest));
    if (line.size() > first.size() || !is_base64(line)) break;
    last = line;
    text = rest;
  }
  return spanning(first, last);
}

// Keys and hashes are base64 too, but of random bytes, of which one in eight is a control code.
bool is_file(std::string_view bytes) {
  constexpr std::size_t one_in = 100;
  for (const std::string_view start : {"PK\3\4", "\xFF\xFE", "\xFE\xFF"}) {
    if (bytes.starts_with(start)) return true;
  }
  const auto controls = std::count_if(bytes.begin(), bytes.end(), [](char c) {
    return static_cast<unsigned char>(c) < ' ' && !is_any_of(c, "\t\n\f\r\x1B");
  });
  return static_cast<std::size_t>(controls) * one_in < bytes.size();
}

// Whether nearly every equals sign is an escape, and some of them are no part of a link or a sum.
bool is_quoted_printable(std::string_view text) {
  constexpr std::size_t escapes_to_a_stray = 4;
  std::size_t escapes = 0;
  std::size_t strays = 0;
  bool telling = false;
  while (!text.empty()) {
    const std::string_view line = trim_back(take_line(text));
    if (line.starts_with("--") || line.starts_with("==")) continue;  // A boundary, or a rule.
    for (auto at = line.find('='); at != std::string_view::npos; at = line.find('=', at + 1)) {
      const std::string_view code = line.substr(at + 1, 2);
      const bool broken =
          code.empty() && line.size() >= shortest_broken_line && line.size() <= longest_broken_line;
      const bool escape = hex_byte(code) && std::none_of(code.begin(), code.end(), is_lower);
      ++(broken || escape ? escapes : strays);
      telling = telling || (broken && contains(line, " ")) ||
                (escape && (is_letter(code[0]) || code == "3D" || line.substr(at) == "=20"));
    }
  }
  return telling && escapes >= strays * escapes_to_a_stray;
}

Match recognise_encoded(const Input& input) {
  return input.text ? Match::possible : Match::none;
}

std::vector<Part> open_encoded(const Input& input) {
  const std::string_view text = input.text.value_or("");
  std::vector<Part> parts;
  for (std::string_view rest = text; !rest.empty() && parts.size() < most_blocks;) {
    std::string bytes = from_base64(take_block(rest));
    if (!is_file(bytes)) continue;
    parts.push_back({.bytes = std::move(bytes), .name = "the base64", .encoding = ""});
  }
  if (is_quoted_printable(text)) {
    parts.push_back(
        {.bytes = from_quoted_printable(text), .name = "the quoted-printable", .encoding = ""});
  }
  return parts;
}

}  // namespace

extern const Container encoded_text{"a copied mail", recognise_encoded, open_encoded};

}  // namespace lineup::container
