// The items of a Markdown list: their places, their texts, and whether they can change places.
#pragma once

#include <cstddef>
#include <vector>

#include "lineup/layout/markdown/blocks.hpp"
#include "lineup/layout/markup/entries.hpp"

namespace lineup::layout::markdown {

class ItemReader {
 public:
  /// `blocks` must outlive this.
  explicit ItemReader(const Blocks& blocks);

  /// An entry for each item of `list`, which stands in this many block quotes.
  [[nodiscard]] std::vector<markup::Entry> entries_of(cmark_node* list, std::size_t quotes) const;

 private:
  struct Item;
  [[nodiscard]] Item read(cmark_node* node, std::size_t quotes) const;
  void read_text(Item& item, const std::vector<Range>& left_out, std::size_t quotes) const;
  [[nodiscard]] bool would_swallow(cmark_node* list, std::size_t below, std::size_t quotes) const;

  const Blocks* blocks_;
  // The lines that define a link. Of two for one label the first counts, and cmark's tree has none.
  std::vector<std::size_t> definitions_;
};

/// The lines of a table, from its header.
Range lines_of_table(const Blocks& blocks, cmark_node* table);

}  // namespace lineup::layout::markdown
