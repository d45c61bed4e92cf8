// The items of a document in a new order, for another layout to write.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/layout/document.hpp"

namespace lineup::layout {

class Listing {
 public:
  /// Both must outlive this.
  Listing(const Document& from, const Order& order, Format format)
      : from_(&from), table_(from.whole_table()), order_(&order), format_(format) {}

  [[nodiscard]] std::size_t size() const { return order_->size(); }
  [[nodiscard]] std::string_view item(std::size_t place) const {
    return from_->items[(*order_)[place]];
  }
  /// The item for a layout that has no quoting: it is refused if it is blank or has a line break.
  [[nodiscard]] std::string_view bare_item(std::size_t place) const;
  /// The cells of a row; any other item is one cell.
  [[nodiscard]] Cells cells(std::size_t place) const;
  /// The names of the columns, if the items are rows and those are known.
  [[nodiscard]] Cells columns() const { return table_ != nullptr ? table_->columns : Cells(); }
  /// That of the document.
  [[nodiscard]] std::string_view line_end() const;

  /// Throws the Error for an item that the format cannot carry, such as because "it is blank".
  [[noreturn]] void refuse(std::size_t place, std::string_view reason) const;

 private:
  const Document* from_;
  const Table* table_;
  const Order* order_;
  Format format_;
};

/// What writing `from` in `format` leaves out or respells, and what a spreadsheet would take as a
/// formula.
std::vector<Notice> conversion_notices(const Document& from, Format format);

}  // namespace lineup::layout
