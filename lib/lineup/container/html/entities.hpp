// Character references, such as &amp; and &#233;.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lineup::container::markup {

enum class References {
  in_text,
  in_attribute,  ///< "&copy=1" is part of an address there.
  strict,        ///< Each needs its semicolon, as in Markdown.
};

/// Appends what the reference at the start of `source` stands for, and returns its size; or returns
/// 0 if there is none. A reference is at most two characters, and never another reference.
std::size_t append_reference(std::string& text, std::string_view source, References where);
/// Appends `source` with its references decoded.
void append_decoded(std::string& text, std::string_view source,
                    References where = References::in_text);
/// Appends `plain` in ASCII, so that it is text in a page of any encoding.
void append_escaped(std::string& page, std::string_view plain);

}  // namespace lineup::container::markup
