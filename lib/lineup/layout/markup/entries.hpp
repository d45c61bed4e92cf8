// A list of Markdown or HTML without its syntax, so that both have one set of rules for what moves.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/layout/builder.hpp"
#include "lineup/layout/grid/grid.hpp"
#include "lineup/layout/listing.hpp"

namespace lineup::layout::markup {

struct Entry {
  enum Role : std::uint8_t {
    moves,
    stays,    ///< The others move past it.
    divides,  ///< It stays, and ends a group.
  };
  enum Link : std::uint8_t { no_link, to_page, to_anchor };

  Span slot{};
  std::string text{};
  Role role = moves;
  Link link = no_link;  ///< What it is a link to, if that is all but a number that it is.
  bool starts_group = false;
  bool has_code = false;
  bool has_list = false;

  void keep() {
    if (role == moves) role = stays;
  }
};

/// A longer text is no heading, and would be searched again for each list below it.
inline std::string_view as_heading(std::string_view text) {
  constexpr std::size_t longest = 200;
  return text.size() > longest ? std::string_view() : text;
}

/// The levels, from 1, of the headings above a list that tell of its order; 0 where none does.
struct Levels {
  int ordered = 0;  ///< It speaks of an order.
  int steps = 0;    ///< It names the steps of a procedure.
};

/// What stands above a list.
struct Setting {
  std::string_view heading{};  ///< Or the item that holds it.
  std::string_view lead_in{};  ///< The line just above it.
  bool numbered = false;
  bool after_ingredients = false;  ///< An earlier list had a recipe's ingredients.
  bool in_step = false;            ///< The item that holds it is a step.
  Levels levels{};
};

/// The levels below a heading of `level`, where they were `above` before.
Levels levels_below(std::string_view heading, int level, Levels above);

/// Whether a list has a recipe's ingredients, by its heading or by its quantities.
bool has_ingredients(const std::vector<Entry>& entries, const Setting& setting);
/// Whether the line above a list or a table of so many items says that they are steps.
bool announces_steps(const Setting& setting, std::size_t items);

enum class Meaning {
  none,
  steps,     ///< Or the parameters of a function. Lists of names inside them may move.
  contents,  ///< A table of contents or a row of pages: lists inside them stay too.
};

/// What the order of `entries` means. This does not depend on that order.
Meaning meaning_of(const std::vector<Entry>& entries, const Setting& setting);
/// Keeps in place the entries that are blank, that label those below them, that close the list, or
/// whose words tie them to a neighbour.
void keep_labels(std::vector<Entry>& entries);
/// Adds the entries that move, as groups of this kind.
void add_entries(Builder& builder, const std::vector<Entry>& entries, std::string_view kind);
/// Keeps in place each row with a ditto mark, and the row above it, as well as those that stay.
void keep_dittos(Grid& grid);
/// The cells that are not empty, with ", " between them.
std::string row_text(const Cells& cells);
/// Refuses an item that neither layout can carry.
void check_writable(const Listing& listing, std::size_t place);
/// Throws the Error for a file of a layout, such as "Markdown file", in which nothing may move.
[[noreturn]] void throw_nothing_moves(std::string_view file, bool has_fixed_lists);

}  // namespace lineup::layout::markup
