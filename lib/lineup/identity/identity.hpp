// What makes two items the same, and their canonical order. Both are part of the format.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/base/texts.hpp"

namespace lineup {

/// The identity of one item, in UTF-8. Throws Error (bad_input) unless `item` is UTF-8.
std::string identity(std::string_view item);
/// Appends identity(item) to `key`. The identity of two texts joined is their identities joined.
void append_identity(std::string& key, std::string_view item);

/// A list as the format sees it.
struct Canon {
  Texts identities;                     ///< The distinct identities, ascending by code point.
  std::vector<std::uint32_t> counts;    ///< How many items have each.
  std::vector<std::uint32_t> sequence;  ///< For each item in turn, its identity's index.

  /// The index of this identity, if an item has it.
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view identity) const;
};

/// Sorts the items' identities. Where every item spells a playing card, each has the identity of
/// that card's code.
Canon canonicalize(const Texts& items);

/// The same with no sorting, if `items` are those of `whole` but for a few at either end. `known`
/// is the Canon of `whole`.
std::optional<Canon> canon_of_stretch(const Texts& items, const Texts& whole, const Canon& known);

}  // namespace lineup
