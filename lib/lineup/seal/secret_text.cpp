#include "lineup/seal/secret_text.hpp"

#include <utf8proc.h>

#include <cstdint>
#include <string>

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

}  // namespace

Secret normalize(std::string_view text, std::string_view what) {
  if (text.empty()) return {};
  const auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);
  const auto* input = reinterpret_cast<const std::uint8_t*>(text.data());
  const auto size = static_cast<utf8proc_ssize_t>(text.size());
  // No character decomposes into more code points than twice its bytes.
  const utf8proc_ssize_t capacity = 2 * size + 1;
  Secret buffer(sizeof(utf8proc_int32_t) * capacity);
  auto* points = reinterpret_cast<utf8proc_int32_t*>(buffer.data());
  const auto count = utf8proc_decompose(input, size, points, capacity, options);
  if (count < 0 || count >= capacity) {
    throw Error(ErrorCode::bad_input, std::string(what) + " is not UTF-8 text",
                "type or save it as UTF-8, so that it means the same on every machine");
  }
  return Secret(buffer.view().substr(0, utf8proc_reencode(points, count, options)));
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
