// Writes a cover in a new order, and makes sure that the result is whole and can be read.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lineup/error.hpp"
#include "lineup/reading/cover.hpp"

namespace lineup::reading {

/// Throws Error now, before any work is done, if write() would whatever the order.
void check_writable(const Cover& cover);

/// The bytes of the cover with item order[i] in place i, in the layout or template that its options
/// ask for. Throws Error for an item that this cannot carry.
std::string write(const Cover& cover, const Order& order);

/// What a receiver would make of a result.
struct ReadBack {
  /// Set unless the result is a valid file of its kind that says what the cover said, and in which
  /// a receiver finds these groups in this order. Another order may do better.
  std::optional<Error> fault{};
  std::vector<Notice> notices{};
  ReadOptions read{};  ///< How a receiver finds the items.
  /// Whether they are in so late a reading that the message needs evidence to spare.
  bool late = false;
};
ReadBack read_back(const Cover& cover, const Order& order, std::string_view bytes);

}  // namespace lineup::reading
