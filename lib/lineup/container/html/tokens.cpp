#include "lineup/container/html/tokens.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/container/html/entities.hpp"

namespace lineup::container::markup {
namespace {

constexpr std::size_t npos = std::string_view::npos;

std::string_view take(std::string_view& text, std::size_t size) {
  const std::string_view taken = text.substr(0, size);
  text.remove_prefix(taken.size());
  return taken;
}

template <typename Test>
std::string_view take_until(std::string_view& text, Test ends, std::size_t at_least = 0) {
  return take(text, std::find_if(text.begin() + at_least, text.end(), ends) - text.begin());
}

bool ends_name(char c) {
  return is_html_space(c) || c == '/' || c == '>';
}

void skip_spaces(std::string_view& text) {
  take_until(text, [](char c) { return !is_html_space(c); });
}

struct Attribute {
  std::string_view name;
  std::string_view value;
};

std::string_view take_value(std::string_view& text) {
  if (text.starts_with('"') || text.starts_with('\'')) {
    const char quote = take(text, 1)[0];
    const std::string_view value = take(text, text.find(quote));
    take(text, 1);
    return value;
  }
  return take_until(text, [](char c) { return is_html_space(c) || c == '>'; });
}

// Where there is none left, `tag` is empty or starts with ">" or "/>".
std::optional<Attribute> take_attribute(std::string_view& tag) {
  while (!tag.empty() && ends_name(tag[0])) {
    if (tag[0] == '>' || tag.starts_with("/>")) return std::nullopt;
    tag.remove_prefix(1);
  }
  if (tag.empty()) return std::nullopt;
  const std::string_view name = take_until(tag, [](char c) { return ends_name(c) || c == '='; }, 1);
  skip_spaces(tag);
  if (!tag.starts_with('=')) return Attribute{name, {}};
  tag.remove_prefix(1);
  skip_spaces(tag);
  return Attribute{name, take_value(tag)};
}

Token take_tag(std::string_view& page, Token::Kind kind) {
  std::string_view rest = page.substr(kind == Token::start ? 1 : 2);
  const std::string_view name = take_until(rest, ends_name);
  while (take_attribute(rest)) {
  }
  if (rest.empty()) return {Token::unfinished, take(page, npos)};
  const bool self_closing = rest[0] == '/';
  return {kind, take(page, offset_in(page, rest) + (self_closing ? 2 : 1)), name, tag_named(name),
          self_closing};
}

Token take_comment_to(std::string_view& page, std::size_t last) {
  if (last == npos) return {Token::unfinished, take(page, npos)};
  return {Token::comment, take(page, last + 1)};
}

std::size_t last_of_comment(std::string_view page) {
  constexpr std::size_t opening = std::string_view("<!--").size();
  std::size_t at = page.find('>');
  for (; at != npos; at = page.find('>', at + 1)) {
    if (page.substr(0, at).ends_with("--") || page.substr(opening, at - opening).ends_with("--!"))
      break;
  }
  return at;
}

bool starts_markup(std::string_view text) {
  return text.size() > 1 && text[0] == '<' && (is_letter(text[1]) || is_any_of(text[1], "/!?"));
}

bool starts_with_name(std::string_view text, std::string_view name) {
  return text.size() > name.size() && same_name(text.substr(0, name.size()), name) &&
         ends_name(text[name.size()]);
}

// Inside "<!--", a script may write another one, whose end tag is not its own.
std::size_t end_of_script(std::string_view page) {
  bool escaped = false;
  bool inner = false;
  for (auto at = page.find_first_of("<>"); at != npos; at = page.find_first_of("<>", at + 1)) {
    const std::string_view rest = page.substr(at);
    if (rest[0] == '>') {
      if (page.substr(0, at).ends_with("--")) escaped = inner = false;
    } else if (starts_with_name(rest, "</script")) {
      if (!inner) return at;
      inner = false;
    } else {
      inner = inner || (escaped && starts_with_name(rest, "<script"));
      escaped = escaped || rest.starts_with("<!--");
    }
  }
  return npos;
}

std::string charset_in(std::string_view meta) {
  std::string value = attribute_in(meta, "charset").value_or("");
  if (!value.empty()) return value;
  value = attribute_in(meta, "content").value_or("");
  std::transform(value.begin(), value.end(), value.begin(), to_lower);
  constexpr std::string_view key = "charset=";
  const std::size_t at = value.find(key);
  if (at == npos) return {};
  std::string_view rest = trim_front(std::string_view(value).substr(at + key.size()));
  const std::string_view name = take_value(rest);
  return std::string(name.substr(0, name.find(';')));
}

}  // namespace

Token take_token(std::string_view& page) {
  if (!starts_markup(page)) {
    std::size_t end = page.find('<', 1);
    while (end != npos && !starts_markup(page.substr(end))) end = page.find('<', end + 1);
    return {Token::text, take(page, end)};
  }
  if (is_letter(page[1])) return take_tag(page, Token::start);
  if (page[1] == '/' && page.size() > 2 && is_letter(page[2])) return take_tag(page, Token::end);
  return take_comment_to(page, page.starts_with("<!--") ? last_of_comment(page) : page.find('>'));
}

std::string_view take_raw_text(std::string_view& page, const Token& start) {
  if (start.tag == Tag::plaintext) return take(page, npos);
  if (start.tag == Tag::script) return take(page, end_of_script(page));
  std::size_t end = page.find("</");
  while (end != npos && !starts_with_name(page.substr(end + 2), start.name)) {
    end = page.find("</", end + 2);
  }
  return take(page, end);
}

std::string_view name_in(std::string_view start_tag) {
  take(start_tag, 1);
  return take_until(start_tag, ends_name);
}

std::optional<std::string> attribute_in(std::string_view start_tag, std::string_view name) {
  take_until(start_tag, ends_name);
  while (const auto attribute = take_attribute(start_tag)) {
    if (!same_name(attribute->name, name)) continue;
    std::string value;
    append_decoded(value, attribute->value, References::in_attribute);
    return value;
  }
  return std::nullopt;
}

std::string declared_charset(std::string_view bytes) {
  constexpr std::size_t head = 4096;  // The standard asks for 1,024, and old pages need more.
  for (bytes = bytes.substr(0, head); !bytes.empty();) {
    const Token token = take_token(bytes);
    if (token.kind != Token::start || token.tag != Tag::meta) continue;
    if (std::string name = charset_in(token.source); !name.empty()) return name;
  }
  return {};
}

}  // namespace lineup::container::markup
