// The elements of HTML that are parsed or shown in a way of their own.
#pragma once

#include <cstdint>
#include <string_view>

namespace lineup::container::markup {

// clang-format off
/// In the order of their names, and then what has no name.
enum class Tag : std::uint8_t {
  a, address, applet, area, article, aside, b, base, basefont, bgsound, big, blockquote, body, br,
  button, caption, center, code, col, colgroup, datalist, dd, details, dialog, dir, div, dl, dt,
  em, embed, fieldset, figcaption, figure, font, footer, form, frame, frameset, h1, h2, h3, h4,
  h5, h6, head, header, hgroup, hr, html, i, iframe, img, input, keygen, label, li, link, listing,
  main, marquee, math, menu, meta, nav, nobr, noembed, noframes, noscript, object, ol, optgroup,
  option, p, param, plaintext, pre, rp, rt, s, script, search, section, select, small, source,
  span, strike, strong, style, sub, summary, sup, svg, table, tbody, td, template_, textarea,
  tfoot, th, thead, title, tr, track, tt, u, ul, wbr, xmp,
  other, text, comment, root,
};
// clang-format on

/// Classes of elements, mostly those of the HTML standard's tree construction.
enum Trait : std::uint16_t {
  special = 1U << 0,       ///< The end tag of an inline element does not reach across it.
  block = 1U << 1,         ///< It ends a paragraph.
  childless = 1U << 2,     ///< Also html, head and body, whose tags shape nothing.
  raw = 1U << 3,           ///< Its content has no tags.
  formatting = 1U << 4,    ///< Without its end tag, it goes on in the blocks that follow.
  may_omit_end = 1U << 5,  ///< Its end tag is optional.
  scope = 1U << 6,         ///< Tags inside it close nothing outside.
  table_part = 1U << 7,
  heading = 1U << 8,
  list = 1U << 9,
  unseen = 1U << 10,   ///< Its content is no text of the page.
  foreign = 1U << 11,  ///< Inside it, "/>" ends an element.
  preformatted = 1U << 12,
};

/// The tag of this name, in any case; Tag::other for any but those above.
Tag tag_named(std::string_view name);
/// Whether `tag` has any of `traits`.
bool has(Tag tag, unsigned traits);
/// Whether two names are the same but for the case of ASCII letters.
bool same_name(std::string_view first, std::string_view second);

}  // namespace lineup::container::markup
