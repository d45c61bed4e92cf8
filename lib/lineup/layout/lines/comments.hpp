// What a comment above an item is about: that item, or all those down to the next comment.
#pragma once

#include <cstddef>
#include <string_view>

namespace lineup::layout {

enum class Comment {
  heading,  ///< A few words, which name what follows.
  remark,   ///< A phrase in lower case: about one item, unless it tops a paragraph.
  pointer,  ///< Says that it is about the next item.
  unsure,   ///< A sentence. If it stays, and so does the item under it, either sense is kept.
};

/// `line` has its comment signs.
Comment comment_of(std::string_view line);

/// Whether so many of the items have a comment above them that each is the item's own.
inline bool each_has_comment(std::size_t commented, std::size_t items) {
  return commented >= 2 && commented * 10 >= items * 7;
}

}  // namespace lineup::layout
