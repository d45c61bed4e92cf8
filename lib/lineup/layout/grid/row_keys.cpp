#include "lineup/layout/grid/row_keys.hpp"

#include "lineup/error.hpp"
#include "lineup/layout/grid/columns.hpp"

namespace lineup::layout {

std::vector<KeyFinder> sender_keys(const Document& document, const ReadOptions& options) {
  const bool fragile =
      options.column.empty() && (document.format == Format::csv || document.format == Format::tsv);
  return {[&document, fragile] {
    const Table* table = document.whole_table();
    return RowKeys{.notices =
                       table != nullptr ? column_notices(*table, fragile) : std::vector<Notice>()};
  }};
}

std::vector<KeyFinder> receiver_keys(const Document& /*document*/) {
  return {[] { return RowKeys(); }};
}

std::vector<KeyFinder> receiver_keys(const Texts& /*items*/) {
  return {};
}

Document by_column(const Document& document, const std::string& column) {
  const Table* table = document.whole_table();
  if (table == nullptr)
    throw Error(Cause::no_columns, "this list has no columns", "name no column");
  const std::size_t picked =
      find_column(table->columns.empty() ? Cells(table->cells(0).size()) : table->columns, column);
  Document result = document;
  result.items = {};
  for (std::size_t row = 0; row < table->rows.size(); ++row) {
    const Cells cells = table->cells(row);
    result.items.push_back(picked < cells.size() ? cells[picked] : "");
  }
  return result;
}

}  // namespace lineup::layout
