// What was added to the lines of a list, or done to their letters.
#include <algorithm>
#include <optional>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/encoding.hpp"
#include "lineup/container/mail/transfer.hpp"
#include "lineup/container/print/print.hpp"
#include "lineup/container/shapes.hpp"
#include "lineup/error.hpp"

namespace lineup::container {
namespace {

constexpr char escape = '\x1B';

// The size of the terminal's command that `text` starts with (ECMA-48).
std::size_t command_size(std::string_view text) {
  if (text.starts_with("\x1B]")) {  // A title or a link, up to a bell or to ESC and a backslash.
    const std::size_t end = std::min(text.find_first_of("\a\x1B", 1), text.size());
    return end + (text.substr(end).starts_with('\a') ? 1 : 0);
  }
  const bool control = text.starts_with("\x1B[");
  std::size_t size = control ? 2 : 1;
  while (size < text.size() && text[size] >= ' ' && text[size] < (control ? '@' : '0')) ++size;
  return size + (size < text.size() && is_visible_ascii(text[size]) ? 1 : 0);
}

// Manuals make a letter bold or underlined by typing over it after a backspace.
std::string as_shown(std::string_view line) {
  std::string shown;
  while (!line.empty()) {
    const std::size_t size = line[0] == escape ? command_size(line) : 1;
    if (line[0] == '\b') {
      shown.resize(shown.size() - last_character(shown).size);
    } else if (line[0] != escape) {
      shown += line[0];
    }
    line.remove_prefix(size);
  }
  return shown;
}

// The line that was in UTF-8, if that was read as Windows-1252 or Latin-1 and encoded again.
std::optional<std::string> decoded_again(std::string_view line) {
  static const Decoded code_page("", "Windows-1252");
  constexpr char32_t first_lead = 0xC2;
  constexpr char32_t last_lead = 0xF4;
  std::string bytes;
  bool begun = false;
  for (Character next; !line.empty(); line.remove_prefix(next.size)) {
    next = first_character(line);
    if (next.size == 0 || (next.code > 0xFF && !begun)) return std::nullopt;
    begun = begun || (next.code >= first_lead && next.code <= last_lead);
    try {
      bytes += next.code <= 0xFF ? std::string(1, static_cast<char>(next.code))
                                 : code_page.encode(std::string(line.substr(0, next.size)));
    } catch (const Error&) {
      return std::nullopt;
    }
  }
  return begun && valid_utf8_size(bytes) == bytes.size() ? std::optional(bytes) : std::nullopt;
}

// "1️⃣2️⃣ Oslo" as "12. Oslo". Past ten, people also write "🔟1️⃣"; a wrong number does no harm.
std::string with_plain_number(std::string_view line) {
  std::string_view rest = trim_front(line);
  std::string number;
  while (!rest.empty()) {
    const std::size_t cap = rest.substr(1).starts_with("\uFE0F") ? 4 : 1;
    if (rest.starts_with("🔟")) {
      number += "10";
      rest.remove_prefix(std::string_view("🔟").size());
    } else if (is_digit(rest[0]) && rest.substr(cap).starts_with("\u20E3")) {
      number += rest[0];
      rest.remove_prefix(cap + 3);
    } else {
      break;
    }
  }
  return number.empty() ? std::string(line) : number + ". " + std::string(trim_front(rest));
}

// A rule across the page. Its characters are symbols, so it would count as an item.
bool is_drawn_rule(std::string_view line) {
  constexpr char32_t first_box_drawing = 0x2500;
  constexpr char32_t last_block = 0x259F;
  line = trim(line);
  const Character first = first_character(line);
  return first.code >= first_box_drawing && first.code <= last_block && line.size() > first.size &&
         count_of(line, line.substr(0, first.size)) * first.size == line.size();
}

// reStructuredText starts each line of a block with "| ", and counts with "#. ".
void without_rst(std::vector<std::string>& lines) {
  const auto is_rst = [](std::string_view line) {
    return line.starts_with("#. ") || (line.starts_with("| ") && !trim(line).ends_with('|'));
  };
  if (static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), is_rst)) < shortest_list) {
    return;
  }
  for (std::string& line : lines) {
    if (is_rst(line)) line.replace(0, line.find(' '), "-");
  }
}

// In a text with no other quote signs, one before "From " is an mbox's.
bool has_mbox_escapes(std::string_view text) {
  const std::size_t escapes = count_of(text, "\n>From ") + (text.starts_with(">From ") ? 1 : 0);
  return escapes > 0 && escapes >= count_of(text, "\n>");
}

}  // namespace

std::string with_whole_characters(std::string_view bytes) {
  const auto goes_on = [](char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; };
  if (valid_utf8_size(bytes) == bytes.size()) return {};
  std::string whole;
  while (!bytes.empty()) {
    whole += take_line(bytes);
    for (; !bytes.empty() && goes_on(bytes[0]); bytes.remove_prefix(1)) whole += bytes[0];
    whole += '\n';
  }
  return valid_utf8_size(whole) == whole.size() ? whole : "";
}

std::string tidied(std::string_view text) {
  constexpr int most_encodings = 2;
  const std::string unescaped = has_mbox_escapes(text) ? from_mbox_escapes(text) : "";
  std::vector<std::string> lines;
  for (const std::string_view raw : lines_of(unescaped.empty() ? text : unescaped)) {
    std::string line = as_shown(raw);
    for (int round = 0; round < most_encodings; ++round) line = decoded_again(line).value_or(line);
    lines.push_back(is_drawn_rule(line) ? "" : with_plain_number(line));
  }
  without_rst(lines);
  std::string tidy;
  for (const std::string& line : lines) tidy.append(line) += '\n';
  return tidy;
}

}  // namespace lineup::container
