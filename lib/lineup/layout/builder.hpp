// Puts a document together from groups that a parser meets in any order.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/layout/document.hpp"

namespace lineup::layout {

class Builder {
 public:
  Builder(Format format, std::string name, std::string_view text);

  /// Starts a group, and returns its number. For `kind`, such as an element's name, see Group. A
  /// group that gets no items is dropped.
  std::uint32_t add_group(std::string_view kind = {});
  /// Adds an item to a group, below the others of that group, and returns its number. Which item
  /// holds which group follows from the slots. Throws Error beyond max_items.
  std::uint32_t add(std::uint32_t group, Span slot, std::string_view item);
  /// `table.rows` has numbers from add().
  void add_table(Table table);
  void add_notice(Notice notice);

  [[nodiscard]] std::size_t size() const { return document_.slots.size(); }
  [[nodiscard]] std::string_view text() const { return document_.text; }

  /// Throws Error if groups nest beyond max_group_depth, or if slots cross, since moving them would
  /// damage the text.
  Document finish() &&;

 private:
  [[nodiscard]] bool is_in_order() const;
  void find_holders();

  Document document_;  // With the groups and items in the order in which they were added.
  std::vector<std::uint32_t> group_of_;
};

/// `document` with the outermost groups of each kind joined into one.
Document merged(const Document& document);

}  // namespace lineup::layout
