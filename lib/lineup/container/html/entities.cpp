#include "lineup/container/html/entities.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <vector>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"

namespace lineup::container::markup {
namespace {

constexpr std::string_view entity_names =
#include "lineup/container/html/entity_names.inc"
    ;

constexpr std::size_t longest_name = 31;
constexpr std::size_t longest_bare_name = 6;
constexpr int hexadecimal = 16;

struct Entity {
  std::string_view name;
  std::string_view codes;
  bool needs_semicolon;
};

const Entity* entity_named(std::string_view name) {
  static const std::vector<Entity> entities = [] {
    std::vector<Entity> all;
    for (const std::string_view word : words_of(entity_names, entity_names.size())) {
      const std::size_t sign = word.find_first_of("=?");
      all.push_back({word.substr(0, sign), word.substr(sign + 1), word[sign] == '='});
    }
    return all;
  }();
  const auto found = std::lower_bound(
      entities.begin(), entities.end(), name,
      [](const Entity& entity, std::string_view key) { return entity.name < key; });
  return found != entities.end() && found->name == name ? &*found : nullptr;
}

void append_entity(std::string& text, const Entity& entity) {
  for (std::string_view codes = entity.codes; !codes.empty();) {
    const std::size_t size = std::min(codes.find('+'), codes.size());
    std::uint32_t code = 0;
    const std::string_view digits = codes.substr(0, size);
    std::from_chars(digits.data(), digits.data() + digits.size(), code, hexadecimal);
    append_utf8(text, code);
    codes.remove_prefix(std::min(size + 1, codes.size()));
  }
}

bool is_name_character(char c) {
  return is_letter(c) || is_digit(c);
}

std::size_t append_named(std::string& text, std::string_view source, References where) {
  std::size_t end = 1;
  while (end < source.size() && end <= longest_name && is_name_character(source[end])) ++end;
  if (source.substr(end).starts_with(';')) {
    if (const Entity* entity = entity_named(source.substr(1, end - 1))) {
      append_entity(text, *entity);
      return end + 1;
    }
  }
  if (where == References::strict) return 0;
  for (end = std::min(end, longest_bare_name + 1); end > 2; --end) {
    const Entity* entity = entity_named(source.substr(1, end - 1));
    if (entity == nullptr || entity->needs_semicolon) continue;
    const bool runs_on =
        end < source.size() && (source[end] == '=' || is_name_character(source[end]));
    if (where == References::in_attribute && runs_on) return 0;
    append_entity(text, *entity);
    return end;
  }
  return 0;
}

// The numbers of the C1 controls stand for the characters of Windows-1252.
char32_t character_numbered(std::uint32_t number) {
  constexpr std::u32string_view windows = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  if (number == 0 || number > 0x10FFFF || (number >= 0xD800 && number <= 0xDFFF)) return 0xFFFD;
  return number >= 0x80 && number < 0xA0 ? windows[number - 0x80] : number;
}

std::size_t append_numbered(std::string& text, std::string_view source, References where) {
  const bool hex = source.size() > 2 && to_lower(source[2]) == 'x';
  const std::string_view digits = source.substr(hex ? 3 : 2);
  std::uint32_t number = 0;  // It stays so if it is too large.
  const char* end =
      std::from_chars(digits.data(), digits.data() + digits.size(), number, hex ? hexadecimal : 10)
          .ptr;
  const auto size = static_cast<std::size_t>(end - source.data());
  const bool closed = source.substr(size).starts_with(';');
  if (end == digits.data() || (where == References::strict && !closed)) return 0;
  append_utf8(text, character_numbered(number));
  return size + (closed ? 1 : 0);
}

}  // namespace

std::size_t append_reference(std::string& text, std::string_view source, References where) {
  if (source.starts_with("&#")) return append_numbered(text, source, where);
  return source.starts_with('&') ? append_named(text, source, where) : 0;
}

void append_decoded(std::string& text, std::string_view source, References where) {
  for (auto at = source.find('&'); at != std::string_view::npos; at = source.find('&')) {
    text += source.substr(0, at);
    const std::size_t size = append_reference(text, source.substr(at), where);
    if (size == 0) text += '&';
    source.remove_prefix(at + std::max<std::size_t>(size, 1));
  }
  text += source;
}

void append_escaped(std::string& page, std::string_view plain) {
  while (!plain.empty()) {
    const Character next = first_character(plain);
    if (next.code == '&') {
      page += "&amp;";
    } else if (next.code == '<') {
      page += "&lt;";
    } else if (next.code == '>') {
      page += "&gt;";
    } else if (next.code >= ' ' && next.code <= '~') {
      page += plain[0];
    } else {
      page.append("&#").append(std::to_string(next.code)).append(";");
    }
    plain.remove_prefix(std::max<std::size_t>(next.size, 1));
  }
}

}  // namespace lineup::container::markup
