#include "lineup/container/mail/entity.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <optional>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/encoding.hpp"
#include "lineup/container/mail/transfer.hpp"
#include "lineup/container/shapes.hpp"
#include "lineup/error.hpp"

namespace lineup::container {
namespace {

// Mail from large providers has a hundred or two. What follows this many is read as the body.
constexpr std::size_t most_headers = 1000;
// Of one header, only this much is read: a file's name and a boundary need far less.
constexpr std::size_t most_header_bytes = 8192;

struct Alias {
  std::string_view labels;
  std::string_view encoding;
};
// Mailers write the name of a standard, and use the larger code page of Windows.
constexpr auto aliases = std::to_array<Alias>({
    {"us-ascii ascii iso-8859-1 latin1 windows-1252 utf-8 utf8 unknown-8bit x-unknown", ""},
    {"gb2312 gbk x-gbk", "GB18030"},
    {"ks_c_5601-1987 euc-kr", "CP949"},
    {"shift_jis shift-jis x-sjis windows-31j", "CP932"},
    {"iso-8859-8-i", "ISO-8859-8"},
    {"iso-8859-9", "Windows-1254"},
    {"windows-874 tis-620", "CP874"},
});

std::string in_utf8(std::string_view bytes, std::string_view charset) {
  try {
    return std::string(Decoded(bytes, encoding_for(charset, bytes)).text());
  } catch (const Error&) {
    std::string ascii(bytes);
    std::erase_if(ascii, [](char c) { return c != ' ' && !is_visible_ascii(c); });
    return ascii;
  }
}

// Takes a parameter's value, bare or in quotation marks, and all up to the next parameter.
std::string take_value(std::string_view& rest) {
  std::string value;
  rest = trim_front(rest);
  std::size_t at = 0;
  if (rest.starts_with('"')) {
    for (at = 1; at < rest.size() && rest[at] != '"'; ++at) {
      if (rest[at] == '\\' && at + 1 < rest.size() && is_any_of(rest[at + 1], "\\\"")) ++at;
      value += rest[at];
    }
  }
  const std::size_t end = std::min(rest.find(';', at), rest.size());
  if (at == 0) value = trim(rest.substr(0, std::min(end, rest.find(" ("))));
  rest.remove_prefix(end);
  return value;
}

struct Piece {
  std::string value;
  bool escaped = false;
};

std::string put_together(const std::map<unsigned, Piece>& pieces) {
  std::string bytes;
  std::string_view charset;
  for (const auto& [number, piece] : pieces) {
    std::string_view value = piece.value;
    if (number == 0 && piece.escaped && count_of(value, "'") >= 2) {
      charset = value.substr(0, value.find('\''));
      value.remove_prefix(value.find('\'', charset.size() + 1) + 1);
    }
    bytes += piece.escaped ? from_hex_escapes(value, '%') : std::string(value);
  }
  return in_utf8(bytes, charset);
}

struct Word {
  std::string_view charset;
  std::string bytes;
};

// Takes the "=?charset?Q?text?=" that `rest` starts with.
std::optional<Word> take_encoded_word(std::string_view& rest) {
  if (!rest.starts_with("=?")) return std::nullopt;
  const std::size_t mark = rest.find('?', 2);
  if (mark == std::string_view::npos || mark + 2 >= rest.size() || rest[mark + 2] != '?' ||
      !is_any_of(rest[mark + 1], "bBqQ")) {
    return std::nullopt;
  }
  const std::size_t end = rest.find('?', mark + 3);
  if (end == std::string_view::npos || !rest.substr(end).starts_with("?=")) return std::nullopt;
  std::string text(rest.substr(mark + 3, end - mark - 3));
  const bool base64 = to_lower(rest[mark + 1]) == 'b';
  if (!base64) std::replace(text.begin(), text.end(), '_', ' ');
  const std::string_view label = rest.substr(2, mark - 2);
  rest.remove_prefix(end + 2);
  return Word{label.substr(0, label.find('*')),
              base64 ? from_base64(text) : from_hex_escapes(text, '=')};
}

}  // namespace

bool is_header(std::string_view line) {
  constexpr std::size_t longest_name = 100;
  const std::size_t colon = line.substr(0, longest_name).find(':');
  return colon != std::string_view::npos && colon > 0 &&
         std::all_of(line.begin(), line.begin() + colon, is_visible_ascii);
}

Entity::Entity(std::string_view bytes) : body_(bytes) {
  while (!body_.empty() && headers_.size() < most_headers) {
    std::string_view rest = body_;
    const std::string_view line = take_line(rest);
    if (trim(line).empty()) {
      body_ = rest;
      return;
    }
    // Copying may have lost the indent of a folded parameter.
    const bool folded =
        !headers_.empty() &&
        (is_any_of(line[0], " \t") || (headers_.back().value.ends_with(';') && !is_header(line)));
    if (folded) {
      headers_.back().value = spanning(headers_.back().value, line);
    } else if (is_header(line)) {
      headers_.push_back({line.substr(0, line.find(':')), line.substr(line.find(':') + 1)});
    } else {
      return;
    }
    body_ = rest;
  }
}

std::string Entity::header(std::string_view name) const {
  for (const Header& header : headers_) {
    if (header.name.size() != name.size() || in_lower_case(header.name) != name) continue;
    std::string value(trim(header.value.substr(0, most_header_bytes)));
    std::erase_if(value, is_line_end);
    return value;
  }
  return {};
}

std::string Entity::token(std::string_view name) const {
  const std::string value = header(name);
  return in_lower_case(value.substr(0, value.find_first_of("; \t(")));
}

std::string Entity::parameter(std::string_view name, std::string_view attribute) const {
  const std::string value = header(name);
  std::string plain;
  std::map<unsigned, Piece> pieces;
  for (std::string_view rest = value; contains(rest, "=");) {
    const std::string_view before = trim(rest.substr(0, rest.find('=')));
    const std::string key = in_lower_case(before.substr(before.find_last_of("; \t") + 1));
    rest.remove_prefix(rest.find('=') + 1);
    std::string said = take_value(rest);
    if (key == attribute) {
      plain = std::move(said);
    } else if (key.starts_with(std::string(attribute) + '*')) {
      unsigned number = 0;
      std::from_chars(key.data() + attribute.size() + 1, key.data() + key.size(), number);
      pieces[number] = {std::move(said), key.ends_with('*')};
    }
  }
  return pieces.empty() ? plain : put_together(pieces);
}

std::string header_text(std::string_view value) {
  std::string text;
  Word run;  // A character may be split over two words.
  bool encoded = false;
  while (!value.empty()) {
    std::string_view rest = encoded ? trim_front(value) : value;
    std::optional<Word> word = take_encoded_word(rest);
    encoded = word.has_value();
    const Word next = word.value_or(Word{"", std::string(1, value[0])});
    value = encoded ? rest : value.substr(1);
    if (next.charset != run.charset) text += in_utf8(std::exchange(run.bytes, ""), run.charset);
    run.charset = next.charset;
    run.bytes += next.bytes;
  }
  return text + in_utf8(run.bytes, run.charset);
}

std::string encoding_for(std::string_view charset, std::string_view bytes) {
  std::string label = in_lower_case(trim(charset));
  // Bytes beyond ASCII are hardly ever UTF-8 by chance: the mail was converted, and its label kept.
  const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
  if (!label.starts_with("utf-16") && valid_utf8_size(bytes) == bytes.size() &&
      !std::all_of(bytes.begin(), bytes.end(), is_ascii)) {
    return "UTF-8";
  }
  for (const Alias& alias : aliases) {
    if (is_listed(label, alias.labels)) return std::string(alias.encoding);
  }
  return std::all_of(label.begin(), label.end(), is_visible_ascii) ? label : "";
}

}  // namespace lineup::container
