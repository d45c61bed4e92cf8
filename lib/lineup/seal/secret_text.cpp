#include "lineup/seal/secret_text.hpp"

#include <utf8proc.h>

#include <cstdint>
#include <string>
#include <utility>

#include "lineup/base/unicode.hpp"
#include "lineup/error.hpp"

// iconv and utf8proc_map would do these jobs in buffers of their own, which they do not wipe.
namespace lineup::seal {
namespace {

Secret from_utf16(std::string_view bytes, bool big_endian) {
  const auto unit = [&](std::size_t at) {
    const auto byte = [&](std::size_t i) { return static_cast<std::uint8_t>(bytes[at + i]); };
    return big_endian ? byte(0) << 8 | byte(1) : byte(1) << 8 | byte(0);
  };
  Secret text;
  Secret encoded(4);
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    int point = unit(at);
    if (point >> 10 == 0xD800 >> 10 && at + 3 < bytes.size() &&
        unit(at + 2) >> 10 == 0xDC00 >> 10) {
      at += 2;
      point = 0x10000 + ((point & 0x3FF) << 10) + (unit(at) & 0x3FF);
    }
    const auto size = utf8proc_encode_char(point, reinterpret_cast<std::uint8_t*>(encoded.data()));
    text.append(encoded.view().substr(0, size));
  }
  return text;
}

// Without a mark, UTF-16 shows in the zero byte of a first character from Latin-1.
bool unmarked_utf16(std::string_view bytes, std::size_t zero_at) {
  return !bytes.empty() && bytes[zero_at] == '\0';
}

// Normal form C as this system's utf8proc has it, of valid UTF-8.
Secret system_form(std::string_view text) {
  if (text.empty()) return {};
  const auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);
  const auto* input = reinterpret_cast<const std::uint8_t*>(text.data());
  const auto size = static_cast<utf8proc_ssize_t>(text.size());
  // No character decomposes into more code points than twice its bytes.
  const utf8proc_ssize_t capacity = 2 * size + 1;
  Secret buffer(sizeof(utf8proc_int32_t) * capacity);
  auto* points = reinterpret_cast<utf8proc_int32_t*>(buffer.data());
  const auto count = utf8proc_decompose(input, size, points, capacity, options);
  return Secret(buffer.view().substr(0, utf8proc_reencode(points, count, options)));
}

// The vowel just below the Hangul trailing consonants. It composes with nothing, but utf8proc 2.8
// takes it for "no consonant", and so drops it after an open syllable.
constexpr char32_t hangul_o_yae = 0x11A7;

bool ends_in_open_syllable(std::string_view composed) {
  constexpr char32_t first_syllable = 0xAC00;
  constexpr char32_t last_syllable = 0xD7A3;
  constexpr char32_t endings = 28;
  const char32_t last = last_character(composed).code;
  return last >= first_syllable && last <= last_syllable && (last - first_syllable) % endings == 0;
}

// Versions of utf8proc differ only at that vowel and at characters newer than Unicode 15.0. None of
// those composes or moves in 15.0, so the stretches between them are normalised by themselves.
Secret pinned_form(std::string_view text, bool drops_o_yae) {
  Secret result;
  Secret stretch;
  while (!text.empty()) {
    const Character next = first_character(text);
    const std::string_view bytes = text.substr(0, next.size);
    text.remove_prefix(next.size);
    if (next.code != hangul_o_yae && in_unicode_15(next.code)) {
      stretch.append(bytes);
      continue;
    }
    stretch = system_form(stretch.view());
    if (drops_o_yae && next.code == hangul_o_yae && ends_in_open_syllable(stretch.view())) continue;
    result.append(std::exchange(stretch, {}).view());
    result.append(bytes);
  }
  result.append(system_form(stretch.view()).view());
  return result;
}

}  // namespace

Secret normalize(std::string_view text, std::string_view what) {
  if (valid_utf8_size(text) == text.size()) return pinned_form(text, false);
  throw Error(ErrorCode::bad_input, std::string(what) + " is not UTF-8 text",
              "type or save it as UTF-8, so that it means the same on every machine");
}

OlderForms older_forms(std::string_view text) {
  if (valid_utf8_size(text) < text.size()) return {};
  return {pinned_form(text, true), system_form(text)};
}

Secret file_text(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return Secret(bytes.substr(3));
  if (bytes.size() % 2 == 0) {
    if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes.substr(2), false);
    if (bytes.starts_with("\xFE\xFF")) return from_utf16(bytes.substr(2), true);
    if (unmarked_utf16(bytes, 1)) return from_utf16(bytes, false);
    if (unmarked_utf16(bytes, 0)) return from_utf16(bytes, true);
  }
  return Secret(bytes);
}

}  // namespace lineup::seal
