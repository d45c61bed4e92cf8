// Whether a text is HTML, at a glance.
#pragma once

#include <string_view>

namespace lineup::container::markup {

enum class Look {
  none,
  some_tags,  ///< Text with tags for lines or blocks in it, as Markdown and mail may have too.
  fragment,   ///< It starts with an element of HTML, and has no lines of text outside elements.
  page,       ///< It starts with a doctype, or with html, head or body.
};

/// Reads only the first 64 KiB.
Look look_of(std::string_view text);

}  // namespace lineup::container::markup
