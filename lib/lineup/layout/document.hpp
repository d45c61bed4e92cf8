// A text with its groups: the pieces that move, and the gaps that stay.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/base/span.hpp"
#include "lineup/base/texts.hpp"
#include "lineup/identity/groups.hpp"
#include "lineup/list_format.hpp"
#include "lineup/notice.hpp"

namespace lineup::layout {

/// A run of sibling items of one kind.
struct Group {
  std::uint32_t size = 0;
  std::uint32_t holder = no_item;  ///< The item that it stands in.
  /// Groups that no item holds may trade items under ReadOptions::flat if this is equal, and not 0.
  std::uint64_t kind = 0;
};

using Cells = std::vector<std::string>;

/// Items that are rows of cells. They may be in several groups, as between subtotals.
struct Table {
  Cells columns{};                    ///< The names, where they are known.
  std::vector<std::uint32_t> rows{};  ///< The item of each row.
  std::function<Cells(std::size_t row)> cells{};
};

struct Document {
  Format format = Format::lines;
  std::string name{};  ///< In words, such as "numbered lines".
  std::string_view text{};
  std::shared_ptr<const std::string> own_text{};  ///< Holds `text` where that is not the file's.

  /// Each item's piece of the text, with all that belongs to it: group by group, and ascending
  /// within a group. Two pieces are apart, unless one holds the other's whole group.
  std::vector<Span> slots{};
  /// What each piece says, less the groups inside it, so that it does not depend on their order.
  Texts items{};
  /// Each is followed by those inside its items. None means one group of all the items.
  std::vector<Group> groups{};
  std::vector<Table> tables{};
  std::vector<Notice> notices{};  ///< What a sender should know about this reading.

  /// Adapts the piece of item `from` to the slot of item `to`, if it has a number or an indent that
  /// belongs to its place. `from` and `to` are the pieces as they stand in `text`.
  std::function<std::string(std::string_view piece, Span from, Span to)> refit{};
  /// What a real parser made of the text, up to the order of siblings: see Tree.
  std::optional<std::uint64_t> tree{};

  /// Makes room for about `count` items.
  void reserve(std::size_t count);
  /// Adds an item after the others, in a document of one group. Throws Error beyond max_items.
  void add(Span slot, std::string_view item);
  /// Makes all the items one table, whose rows' cells come from their pieces.
  void make_table(Cells columns, std::function<Cells(std::string_view piece)> cells);

  [[nodiscard]] std::string_view piece(std::size_t item) const { return slots[item].of(text); }
  /// The size of each group; none for one group.
  [[nodiscard]] Sizes sizes() const;
  /// The table that all the items are the rows of, in their order, if there is one.
  [[nodiscard]] const Table* whole_table() const;
};

/// The groups of `document`, known by `keys`, a text for each item, or else by its items.
Groups groups_of(const std::shared_ptr<const Document>& document,
                 std::shared_ptr<const Texts> keys = nullptr);

}  // namespace lineup::layout
