// HTML's tokens, after the tokenizer of the HTML standard, each as a view into the page.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "lineup/container/html/tags.hpp"

namespace lineup::container::markup {

struct Token {
  /// A doctype or a processing instruction is a comment. What the page ends inside is `unfinished`.
  enum Kind : std::uint8_t { text, comment, start, end, unfinished };
  Kind kind = text;
  std::string_view source{};
  std::string_view name{};
  Tag tag = Tag::other;
  bool self_closing = false;
};

inline bool is_html_space(char c) {
  return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
}

/// Removes the first token from `page`, which is not empty.
Token take_token(std::string_view& page);
/// Removes the content of a raw element from `page`, up to its end tag.
std::string_view take_raw_text(std::string_view& page, const Token& start);

/// The name in a start tag.
std::string_view name_in(std::string_view start_tag);
/// The decoded value of an attribute in a start tag.
std::optional<std::string> attribute_in(std::string_view start_tag, std::string_view name);
/// The encoding that a `<meta>` near the start of these bytes names, or nothing.
std::string declared_charset(std::string_view bytes);

}  // namespace lineup::container::markup
