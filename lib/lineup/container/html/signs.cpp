#include "lineup/container/html/signs.hpp"

#include <algorithm>
#include <cstddef>

#include "lineup/base/scan.hpp"
#include "lineup/container/html/tokens.hpp"

namespace lineup::container::markup {
namespace {

constexpr std::size_t reach = std::size_t{64} << 10;
// A text may well mention a tag or two.
constexpr std::size_t fewest_tags = 3;

bool opens_page(const Token& token) {
  constexpr std::string_view doctype = "<!doctype html";
  if (token.kind == Token::comment)
    return same_name(token.source.substr(0, doctype.size()), doctype);
  return token.kind == Token::start &&
         (token.tag == Tag::html || token.tag == Tag::head || token.tag == Tag::body);
}

// What a fragment's tags and text have shown so far.
struct Tally {
  std::size_t line_tags = 0;
  std::size_t closed = 0;  // A list of tags' names has no end tags.
  std::size_t markdown_lines = 0;

  void add(const Token& token) {
    const bool for_lines =
        has(token.tag, block | table_part) || token.tag == Tag::br || token.tag == Tag::option;
    if (token.kind == Token::start && for_lines) ++line_tags;
    if (token.kind == Token::end || (token.kind == Token::start && repeats(token.tag))) ++closed;
    for (const std::string_view sign :
         {"\n# ", "\n## ", "\n### ", "\n- ", "\n* ", "\n|", "\n```"}) {
      if (token.kind == Token::text) markdown_lines += count_of(token.source, sign);
    }
  }
  static bool repeats(Tag tag) { return tag == Tag::br || has(tag, may_omit_end); }
};

}  // namespace

Look look_of(std::string_view text) {
  text = trim_front(text.substr(0, reach));
  if (!contains(text, "<")) return Look::none;
  Tally tally;
  bool begun = false;
  bool begins_with_tag = false;
  while (!text.empty()) {
    const Token token = take_token(text);
    if (!begun && opens_page(token)) return Look::page;
    if (!begun && token.kind != Token::comment && !trim(token.source).empty()) {
      begun = true;
      begins_with_tag = token.kind == Token::start && token.tag != Tag::other;
    }
    tally.add(token);
    if (token.kind == Token::start && (has(token.tag, raw) || token.tag == Tag::pre)) {
      take_raw_text(text, token);
    }
  }
  if (tally.closed == 0 || (!begins_with_tag && tally.line_tags < fewest_tags)) return Look::none;
  const bool clear = begins_with_tag && tally.line_tags > 0 && tally.markdown_lines == 0 &&
                     tally.closed * 2 >= tally.line_tags;
  return clear ? Look::fragment : Look::some_tags;
}

}  // namespace lineup::container::markup
