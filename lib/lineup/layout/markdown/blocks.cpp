#include "lineup/layout/markdown/blocks.hpp"

#include <cmark-gfm-core-extensions.h>

#include <algorithm>
#include <cstdlib>
#include <new>
#include <string>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/layout/lines/markers.hpp"
#include "lineup/layout/tree.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout::markdown {
namespace {

// cmark counts from 1, and gets a blank line first.
constexpr int first_line = 2;

// The lines of YAML or TOML at the top, with their fences.
std::size_t front_matter_lines(std::string_view text) {
  const std::string_view fence = trim_back(take_line(text));
  if (fence != "---" && fence != "+++") return 0;
  // Between two rules there may be a list, but front matter starts with a key or a comment.
  std::string_view rest = trim_front(text);
  const std::string_view first = take_line(rest);
  const bool has_key = first.find_first_of(":=") != std::string_view::npos &&
                       marker_of(first).bullet_end == 0 && !is_digit(first[0]);
  if (!has_key && !text.starts_with('#') && !text.starts_with(fence)) return 0;
  for (std::size_t count = 2; !text.empty(); ++count) {
    const std::string_view line = trim_back(take_line(text));
    if (line == fence || (fence == "---" && line == "...")) return count;
  }
  return 0;
}

// cmark gives out its tree only once it has parsed what is inline too. But it shows an extension
// where each line would go, and for the first line that is the root.
cmark_node* note_root(cmark_syntax_extension* extension, int /*indented*/, cmark_parser* /*parser*/,
                      cmark_node* container, unsigned char* /*line*/, int /*size*/) {
  auto* root = static_cast<cmark_node**>(cmark_syntax_extension_get_private(extension));
  if (*root == nullptr) *root = container;
  return nullptr;
}

void* checked(void* memory) {
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}

// cmark's own aborts when memory runs out, and leaves the text of an empty block without an end.
// NOLINTBEGIN(*-no-malloc,*-owning-memory)
cmark_mem* allocator() {
  static cmark_mem functions{
      [](std::size_t count, std::size_t size) { return checked(std::calloc(count, size)); },
      [](void* old, std::size_t size) {
        void* memory = checked(std::realloc(old, size));
        if (old == nullptr) *static_cast<char*>(memory) = '\0';
        return memory;
      },
      [](void* memory) { std::free(memory); }};
  return &functions;
}
// NOLINTEND(*-no-malloc,*-owning-memory)

cmark_syntax_extension* table_extension() {
  static cmark_syntax_extension* const table = [] {
    cmark_gfm_core_extensions_ensure_registered();
    return cmark_find_syntax_extension("table");
  }();
  return table;
}

bool is_verbatim(cmark_node* node) {
  const cmark_node_type type = cmark_node_get_type(node);
  return type == CMARK_NODE_CODE_BLOCK || type == CMARK_NODE_HTML_BLOCK;
}

// Gives cmark one line after another, and stops before they cost it too much time or memory.
class Feeder {
 public:
  Feeder(cmark_parser* parser, cmark_node* root, std::size_t size)
      : parser_(parser), root_(root), tip_(root), allowance_(size + spare_work) {}

  void feed(std::string_view line) {
    const bool wide = line.size() > max_columns && count_of(line, "|") > max_columns + 1;
    check_width(wide && !is_verbatim(tip_));
    // Each such line has cmark read the paragraph above it again, in search of a header.
    if (is_delimiter_row(line)) spend(paragraph_bytes_ / 2);
    buffer_.assign(line) += '\n';
    cmark_parser_feed(parser_, buffer_.data(), buffer_.size());
    if (!trim_front(line).empty()) find_tip();
    check_width(wide && !is_verbatim(tip_));
    const bool in_paragraph = cmark_node_get_type(tip_) == CMARK_NODE_PARAGRAPH;
    paragraph_bytes_ = in_paragraph ? paragraph_bytes_ + line.size() : 0;
  }

 private:
  static constexpr std::size_t spare_work = 100'000;

  static void check_width(bool too_wide) {
    if (too_wide) throw over_limit("a row of the Markdown file", max_columns, "columns");
  }

  void spend(std::size_t work) {
    if (work > allowance_) {
      throw Error(Cause::limit, "the Markdown file has too many rows that do not fit their table",
                  "give each row as many cells as its header");
    }
    allowance_ -= work;
  }

  void find_tip() {
    std::size_t depth = 0;
    const cmark_node* before = std::exchange(tip_, root_);
    while (cmark_node* inner = cmark_node_last_child(tip_)) {
      tip_ = inner;
      if (++depth > max_block_depth) {
        throw over_limit("the nesting of Markdown", max_block_depth, "levels", "flatten it");
      }
      if (!is_table(tip_)) continue;
      // cmark fills up a short row with empty cells.
      const std::size_t columns = cmark_gfm_extensions_get_table_columns(tip_);
      spend(columns);
      blocks_ += columns;
    }
    if (tip_ != before) {
      blocks_ += 2;
      paragraph_bytes_ = 0;
    }
    if (blocks_ > max_blocks) throw over_limit("the Markdown file", max_blocks, "blocks and cells");
  }

  cmark_parser* parser_;
  cmark_node* root_;
  cmark_node* tip_;  // The innermost block of the last line.
  std::size_t allowance_;
  std::size_t blocks_ = 0;
  std::size_t paragraph_bytes_ = 0;
  std::string buffer_;
};

// What a node says itself. Only in code does an indent count.
void describe(std::string& words, cmark_node* node) {
  const cmark_node_type type = cmark_node_get_type(node);
  words.assign({static_cast<char>(type), static_cast<char>(cmark_node_get_heading_level(node))});
  if (type == CMARK_NODE_LIST) {
    words += std::to_string(cmark_node_get_list_start(node));
    words += cmark_node_get_list_tight(node) != 0 ? 't' : 'l';
  }
  std::string_view source = trim_back(is_verbatim(node) ? cmark_node_get_literal(node)
                                                        : cmark_node_get_string_content(node));
  while (!source.empty()) {
    const std::string_view line = take_line(source);
    words.append(type == CMARK_NODE_CODE_BLOCK ? trim_back(line) : trim(line)) += '\n';
  }
}

// It recurses at most max_block_depth deep.
void add_children(Tree& tree, cmark_node* parent, const Blocks::Trees& inner, std::string& words) {
  const bool moves = cmark_node_get_type(parent) == CMARK_NODE_LIST || is_table(parent);
  for (cmark_node* node = cmark_node_first_child(parent); node != nullptr;
       node = cmark_node_next(node)) {
    describe(words, node);
    if (const auto read = inner.find(node); read != inner.end())
      words = std::to_string(read->second);
    tree.open(words);
    add_children(tree, node, inner, words);
    tree.close(moves && cmark_gfm_extensions_get_table_row_is_header(node) == 0);
  }
}

}  // namespace

void Blocks::Free::operator()(cmark_parser* parser) const {
  cmark_parser_free(parser);
}

void Blocks::Free::operator()(cmark_syntax_extension* extension) const {
  cmark_syntax_extension_free(cmark_get_default_mem_allocator(), extension);
}

Blocks::Blocks(std::string_view text)
    : text_(text),
      root_finder_(cmark_syntax_extension_new("root")),
      parser_(cmark_parser_new_with_mem(CMARK_OPT_FOOTNOTES, allocator())) {
  cmark_syntax_extension_set_private(root_finder_.get(), static_cast<void*>(&root_), nullptr);
  cmark_syntax_extension_set_open_block_func(root_finder_.get(), note_root);
  cmark_parser_attach_syntax_extension(parser_.get(), root_finder_.get());
  cmark_parser_attach_syntax_extension(parser_.get(), table_extension());
  cmark_parser_feed(parser_.get(), "\n", 1);

  Feeder feeder(parser_.get(), root_, text.size());
  const std::size_t front_matter = front_matter_lines(text);
  has_front_matter_ = front_matter > 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    feeder.feed(lines_.size() < front_matter ? "" : line);
    lines_.push_back(span_in(text, line));
  }
  // A rule closes every block that may hold a list.
  feeder.feed("");
  feeder.feed("___");
}

std::string_view Blocks::line(std::size_t number) const {
  return number < lines_.size() ? lines_[number].of(text_) : text_.substr(text_.size());
}

Range Blocks::lines_of(cmark_node* node) const {
  const auto begin = static_cast<std::size_t>(cmark_node_get_start_line(node) - first_line);
  const auto end = static_cast<std::size_t>(cmark_node_get_end_line(node) - first_line) + 1;
  return {begin, std::max(begin + 1, std::min(end, lines_.size()))};
}

std::uint64_t Blocks::fingerprint(const Trees& inner) const {
  Tree tree;
  std::string words;
  add_children(tree, root_, inner, words);
  return tree.fingerprint();
}

bool is_table(cmark_node* node) {
  return cmark_node_get_type(node) > CMARK_NODE_FOOTNOTE_DEFINITION &&
         std::string_view(cmark_node_get_type_string(node)) == "table";
}

std::string_view source_of(cmark_node* node) {
  return trim(cmark_node_get_string_content(node));
}

bool is_delimiter_row(std::string_view line) {
  return line.find_first_not_of("|-: \t>") == std::string_view::npos && contains(line, "-") &&
         line.find_first_of("|:") != std::string_view::npos;
}

}  // namespace lineup::layout::markdown
