#include "lineup/layout/lines/comments.hpp"

#include "lineup/layout/words/text.hpp"
#include "lineup/layout/words/word_set.hpp"

namespace lineup::layout {

Comment comment_of(std::string_view line) {
  static const WordSet pointers(words::pointers);
  constexpr std::size_t most_heading_words = 3;
  if (line.starts_with("##")) return Comment::heading;
  if (line.ends_with("*/")) line.remove_suffix(2);
  line = trim(line.substr(std::min(line.find_first_not_of("#/*;%"), line.size())));
  if (line.starts_with("TODO:") || line.starts_with("NOTE:")) return Comment::pointer;
  const std::size_t count = words_of(line, most_heading_words + 1).size();
  // "Next week" is a heading, and so is whatever ends with a colon.
  if (line.ends_with(':') || count < most_heading_words) return Comment::heading;
  if (count > most_heading_words && pointers.has_any(line)) return Comment::pointer;
  if (starts_with_lower_case(line)) return Comment::remark;
  return count > most_heading_words ? Comment::unsure : Comment::heading;
}

}  // namespace lineup::layout
