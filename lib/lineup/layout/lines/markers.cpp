#include "lineup/layout/lines/markers.hpp"

#include <algorithm>
#include <initializer_list>
#include <optional>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"

namespace lineup::layout {
namespace {

inline bool take_any(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (!text.empty() && text[0] == prefix[0] && text.starts_with(prefix)) {
      text.remove_prefix(prefix.size());
      return true;
    }
  }
  return false;
}

bool take_counting_word(std::string_view& text) {
  return take_any(text, {"Day ", "Step ", "Week "});
}

// The first byte of U+00C0 to U+1FFF, or of U+4000 to U+DFFF. No bullet or label is among those.
bool starts_other_letter(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return (byte >= 0xC3 && byte <= 0xE1) || (byte >= 0xE4 && byte <= 0xED);
}

// Arrows, shapes, stars, ticks and dingbats, and the private-use bullets that Word pastes.
bool is_bullet_symbol(char32_t code) {
  return (code >= 0x2190 && code <= 0x21FF) || (code >= 0x25A0 && code <= 0x25FF) ||
         (code >= 0x2700 && code <= 0x27BF) || (code >= 0x1F534 && code <= 0x1F53B) ||
         (code >= 0xF000 && code <= 0xF0FF) ||
         std::u32string_view(U"–—★☆⭐⬜👉").find(code) != std::u32string_view::npos;
}

// What follows the bullet that `text` starts with, or nothing.
std::string_view after_bullet(std::string_view text) {
  const Character first = first_character(text);
  if (first.size > 1) {
    std::string_view rest = text.substr(first.size);
    take_any(rest, {"\uFE0F", "\uFE0E"});
    const bool sure =
        std::u32string_view(U"•◦‣⁃·∙・☐☑☒").find(first.code) != std::u32string_view::npos;
    return sure || (is_bullet_symbol(first.code) && starts_with_space(rest)) ? trim_front(rest)
                                                                             : "";
  }
  if (text.starts_with("o\t")) return trim_front(text.substr(1));
  const bool found = take_any(text, {"->", "=>", "--", "-", "*", "+"});
  return found && starts_with_space(text) ? trim_front(text) : "";
}

std::int32_t roman_value(std::string_view letters) {
  constexpr std::array<std::int32_t, 7> worth{1, 5, 10, 50, 100, 500, 1000};
  std::int32_t total = 0;
  std::int32_t previous = 0;
  for (const char letter : letters) {
    const std::size_t place = std::string_view("ivxlcdm").find(static_cast<char>(letter | 0x20));
    if (place == std::string_view::npos) return -1;
    total += worth[place] - (previous < worth[place] ? 2 * previous : 0);
    previous = worth[place];
  }
  return total;
}

Label take_letters(std::string_view& text) {
  std::size_t size = 0;
  while (size < text.size() && size < 16 && is_letter(text[size])) ++size;
  if (size == 0 || size == text.size() || !is_any_of(text[size], ".)]")) return {};
  const std::string_view letters = text.substr(0, size);
  if (!std::all_of(letters.begin(), letters.end(), is_lower(text[0]) ? is_lower : is_upper))
    return {};
  Label label{.kind = Label::letters};
  label.values[0] = roman_value(letters);
  if (size <= 4) {
    label.values[1] = 0;
    for (const char letter : letters) label.values[1] = label.values[1] * 26 + (letter & 0x1F);
  }
  if (letters.find_first_not_of(text[0]) == std::string_view::npos) {
    label.values[2] = static_cast<std::int32_t>(size - 1) * 26 + (text[0] & 0x1F);
  }
  text.remove_prefix(size);
  return label;
}

Label take_digits(std::string_view& text) {
  Label label{.kind = Label::digits};
  while (true) {
    label.values[0] = 0;
    for (int count = 0; !text.empty() && is_digit(text[0]); text.remove_prefix(1)) {
      if (++count > 8) return {};
      label.values[0] = label.values[0] * 10 + (text[0] - '0');
    }
    if (text.size() < 2 || text[0] != '.' || !is_digit(text[1])) return label;
    label.kind = Label::outline;
    text.remove_prefix(1);
  }
}

std::optional<std::int32_t> circled_number(char32_t code) {
  if (code >= U'①' && code <= U'⑳') return code - U'①' + 1;
  if (code >= U'㉑' && code <= U'㉟') return code - U'㉑' + 21;
  if (code >= U'㊱' && code <= U'㊿') return code - U'㊱' + 36;
  return std::nullopt;
}

// Reads a label and what sets it off, and leaves `text` at the item.
Label take_label(std::string_view& text) {
  const Character first = first_character(text);
  if (const auto number = circled_number(first.code)) {
    text = trim_front(text.substr(first.size));
    return {.kind = Label::digits, .clear = true, .values = {*number, -1, -1}};
  }
  const bool counted = take_counting_word(text);
  const bool opened = take_any(text, {"(", "[", "（", "#", "No. ", "No.", "Nr. ", "№ ", "№"});
  Label label = !text.empty() && is_digit(text[0]) ? take_digits(text) : take_letters(text);
  if (label.kind == Label::none) return {};
  take_any(text, {"st", "nd", "rd", "th", "º", "°"});
  const bool closed = take_any(text, {".)", ".-", ".", ")", "]", "\\.", "）", "、", "．"});
  const bool colon = !closed && take_any(text, {":", "-", "/"});
  const bool spaced = starts_with_space(text);
  if (counted && !closed && !colon) return {};  // "Day 1 notes" is an item.
  if (!spaced && (!closed || text.empty() || is_digit(text[0]))) return {};
  label.clear = spaced && (closed || opened);
  text = trim_front(text);
  std::string_view rest = text;
  if (!closed && take_any(rest, {"-", "–", "—", "|", ":"}) && starts_with_space(rest)) {
    text = trim_front(rest);
  }
  return label;
}

}  // namespace

bool Label::is_after(const Label& other, int step) const {
  if (kind != other.kind) return false;
  for (std::size_t way = 0; way < values.size(); ++way) {
    if (values[way] >= 0 && other.values[way] >= 0 && values[way] == other.values[way] + step)
      return true;
  }
  return false;
}

bool Label::is_first() const {
  return values[0] == 0 || values[0] == 1 || values[1] == 1;
}

std::string_view skip_box(std::string_view text) {
  std::string_view rest = text;
  if (!text.starts_with('[') ||
      !take_any(rest, {"[ ]", "[x]", "[X]", "[]", "[-]", "[✓]", "[\u00A0]"}))
    return text;
  return starts_with_space(rest) && !trim_front(rest).empty() ? trim_front(rest) : text;
}

Marker marker_of(std::string_view line) {
  std::string_view rest = trim_front(line);
  Marker marker{.indent = offset_in(line, rest)};
  // Most lines of a long list start with a word, and end here.
  if (!rest.empty() && starts_other_letter(rest[0])) return marker;
  const auto* after_word =
      std::find_if_not(rest.begin(), rest.end(), [](char c) { return is_letter(c); });
  std::string_view number = rest;
  if (after_word == rest.end() || (after_word != rest.begin() && !is_any_of(*after_word, ".)]\t") &&
                                   !take_counting_word(number)))
    return marker;
  const std::string_view item = after_bullet(rest);
  rest = item.empty() ? skip_box(rest) : item;
  if (offset_in(line, rest) > marker.indent) marker.bullet_end = offset_in(line, rest);
  const Label label = take_label(rest);
  if (label.kind != Label::none && !rest.empty()) {
    marker.label = label;
    marker.label_end = offset_in(line, rest);
  }
  return marker;
}

}  // namespace lineup::layout
