#include "lineup/layout/markdown/feeder.hpp"

#include <cmark-gfm-core-extensions.h>

#include <algorithm>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/layout/markdown/blocks.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout::markdown {
namespace {

constexpr std::size_t spare_work = 100'000;
// An item and its paragraph, or what stands for a row beside its cells.
constexpr std::size_t blocks_of_line = 2;
// A list, its item and a paragraph.
constexpr std::size_t usual_new_blocks = 3;

void check_width(bool too_wide) {
  if (too_wide) throw over_limit("a row of the Markdown file", max_columns, "columns");
}

std::string_view quote_margin_of(std::string_view line) {
  return line.substr(0, line.find_first_not_of(" \t>"));
}

// Whether these words could be anything but a row, under a table.
bool may_end_table(std::string_view words) {
  if (words.size() < 2 || is_any_of(words[0], "#`~<[")) return true;
  if (is_any_of(words[0], "-+*_")) return !is_letter(words[1]) && !is_digit(words[1]);
  const std::string_view rest =
      words.substr(std::min(words.find_first_not_of("0123456789"), words.size()));
  return !rest.empty() && is_any_of(rest[0], ".)") && (rest.size() == 1 || !is_digit(rest[1]));
}

}  // namespace

bool may_have_too_many_blocks(std::string_view text) {
  if (text.size() * blocks_of_line <= max_blocks) return false;
  std::size_t blocks = count_of(text, "|");
  while (!text.empty() && blocks <= max_blocks) {
    const std::string_view line = take_line(text);
    const std::string_view margin = line.substr(0, line.find_first_not_of(" \t>-+*.)0123456789"));
    const auto markers =
        std::count_if(margin.begin(), margin.end(), [](char c) { return is_any_of(c, ">-+*.)"); });
    blocks += blocks_of_line * std::max<std::size_t>(static_cast<std::size_t>(markers), 1) + 1;
  }
  return blocks > max_blocks;
}

Feeder::Feeder(cmark_parser* parser, cmark_node* root, std::size_t size, InnerBlocks inner,
               Purpose purpose)
    : parser_(parser),
      root_(root),
      tip_(root),
      inner_(inner),
      purpose_(purpose),
      allowance_(size + spare_work) {}

void Feeder::feed(std::string_view line) {
  const bool wide = line.size() > max_columns && count_of(line, "|") > max_columns + 1;
  check_width(wide && !is_verbatim(tip_));
  if (purpose_ == Purpose::count && is_next_row(line)) {
    count_cells();
    count_blocks(blocks_of_line);
    return;
  }
  // Each such line has cmark read the paragraph above it again, in search of a header.
  if (is_delimiter_row(line)) spend(paragraph_bytes_ / 2);
  buffer_.assign(line) += '\n';
  cmark_parser_feed(parser_, buffer_.data(), buffer_.size());
  ++line_number_;
  columns_ = 0;
  if (!trim_front(line).empty()) find_tip();
  check_width(wide && !is_verbatim(tip_));
  const bool in_paragraph = cmark_node_get_type(tip_) == CMARK_NODE_PARAGRAPH;
  paragraph_bytes_ = in_paragraph ? paragraph_bytes_ + line.size() : 0;
}

bool Feeder::is_next_row(std::string_view line) const {
  if (columns_ == 0) return false;
  const std::string_view margin = quote_margin_of(line);
  // A line with nothing but its margin has closed the table, which is still the last block.
  const bool open = buffer_.size() > margin.size() + 1 && quote_margin_of(buffer_) == margin;
  return open && !may_end_table(trim_back(line.substr(margin.size())));
}

void Feeder::spend(std::size_t work) {
  if (work > allowance_) {
    throw Error(Cause::limit, "the Markdown file has too many rows that do not fit their table",
                "give each row as many cells as its header");
  }
  allowance_ -= work;
}

void Feeder::count_blocks(std::size_t count) {
  blocks_ += count;
  if (blocks_ > max_blocks) throw over_limit("the Markdown file", max_blocks, "blocks and cells");
  if (inner_ == InnerBlocks::limited && inner_blocks_ > max_blocks) {
    throw over_limit("the Markdown file", max_blocks, "blocks and cells",
                     "use a part of it; to open a list that release 2 hid in it, name its format");
  }
}

// cmark fills up a short row with empty cells.
void Feeder::count_cells() {
  spend(columns_);
  blocks_ += columns_;
}

void Feeder::find_tip() {
  std::size_t depth = 0;
  std::size_t opened = 0;
  const cmark_node* before = std::exchange(tip_, root_);
  while (cmark_node* inner = cmark_node_last_child(tip_)) {
    tip_ = inner;
    if (++depth > max_block_depth) {
      throw over_limit("the nesting of Markdown", max_block_depth, "levels", "flatten it");
    }
    opened += cmark_node_get_start_line(tip_) == line_number_ ? 1 : 0;
    if (!is_table(tip_)) continue;
    columns_ = cmark_gfm_extensions_get_table_columns(tip_);
    count_cells();
  }
  inner_blocks_ += opened - std::min(opened, usual_new_blocks);
  if (tip_ != before) paragraph_bytes_ = 0;
  count_blocks(tip_ != before ? blocks_of_line : 0);
  if (purpose_ == Purpose::count) free_closed_blocks();
}

// Only the last child of a block can be open.
void Feeder::free_closed_blocks() {
  for (cmark_node* node = tip_; node != root_; node = cmark_node_parent(node)) {
    while (cmark_node* closed = cmark_node_previous(node)) cmark_node_free(closed);
  }
}

}  // namespace lineup::layout::markdown
