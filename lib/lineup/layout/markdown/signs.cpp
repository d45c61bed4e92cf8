#include "lineup/layout/markdown/signs.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/layout/markdown/margins.hpp"

namespace lineup::layout::markdown {
namespace {

constexpr std::size_t fewest_links = 2;
constexpr std::size_t deepest_heading = 6;
// A list may have a sentence above it, and some titles among its items end in a full stop.
constexpr std::size_t lines_for_each_of_prose = 4;
constexpr std::size_t fewest_words_of_sentence = 4;
constexpr std::size_t fewest_words_of_wrapped_line = 9;

bool is_heading(std::string_view line) {
  const std::size_t level = line.find_first_not_of('#');
  return level > 0 && level <= deepest_heading && line[level] == ' ';
}

bool starts_item(std::string_view words) {
  const std::size_t size = words.size() - after_marker(words).size();
  return size > 0 && size < words.size() && is_any_of(words[size], " \t") &&
         is_any_of(words[size - 1], size == 1 ? "-+*" : ".)");
}

bool is_prose(std::string_view line) {
  line = trim(line);
  const auto words = static_cast<std::size_t>(std::count(line.begin(), line.end(), ' ')) + 1;
  if (words >= fewest_words_of_sentence && is_any_of(line.back(), ".:")) return true;
  if (contains(line, "。") || contains(line, "![") || contains(line, "`")) return true;
  return words >= fewest_words_of_wrapped_line &&
         (starts_with_lower_case(line) || contains(line, ". ") || contains(line, ", "));
}

}  // namespace

Signs signs_of(std::string_view text) {
  const std::size_t links = contains(text, "]") ? count_of(text, "](") : 0;
  if (links == 0 && !contains(text, "#") && !contains(text, "|") && !contains(text, "`")) {
    return Signs::none;
  }
  bool has_heading = false;
  bool has_fence = false;
  bool has_item = false;
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    const std::string_view words = without_margin(line, line.size());
    if (is_delimiter_row(words) && contains(words, "|")) return Signs::sure;
    has_heading = has_heading || is_heading(line);
    has_fence = has_fence || words.starts_with("```");
    has_item =
        has_item || starts_item(words) || words.starts_with("<tr") || words.starts_with("<li");
  }
  if (!has_item) return Signs::none;
  if (has_fence || links >= fewest_links) return Signs::sure;
  return has_heading ? Signs::headings : Signs::none;
}

bool Paragraphs::are_prose() const {
  return has_wrapped_prose || prose_lines * lines_for_each_of_prose > lines;
}

Paragraphs paragraphs_of(const Blocks& blocks) {
  Paragraphs found;
  for (cmark_node* node = cmark_node_first_child(blocks.root()); node != nullptr;
       node = cmark_node_next(node)) {
    const cmark_node_type type = cmark_node_get_type(node);
    found.has_other_blocks = found.has_other_blocks || type == CMARK_NODE_CODE_BLOCK ||
                             type == CMARK_NODE_HTML_BLOCK || is_table(node);
    cmark_node* inner = node;
    while (cmark_node_get_type(inner) == CMARK_NODE_BLOCK_QUOTE)
      inner = cmark_node_last_child(inner);
    if (cmark_node_get_type(inner) != CMARK_NODE_PARAGRAPH) continue;
    std::size_t lines = 0;
    std::size_t prose = 0;
    for (std::string_view source = source_of(inner); !source.empty(); ++lines) {
      prose += is_prose(take_line(source)) ? 1 : 0;
    }
    found.lines += lines;
    found.prose_lines += prose;
    found.has_wrapped_prose = found.has_wrapped_prose || (prose > 1 && prose * 2 > lines);
  }
  return found;
}

}  // namespace lineup::layout::markdown
