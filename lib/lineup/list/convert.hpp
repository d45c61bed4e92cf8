// Writes a list's items in another layout.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "lineup/list/layout.hpp"

namespace lineup::list {

/// The items of `from` in `order` as a text in `format`. Throws Error (bad_input), naming it, for
/// an item that the format cannot carry.
std::string convert(const Layout& from, std::span<const std::uint32_t> order, Format format);

/// What convert() leaves out or respells, and what a spreadsheet would take as a formula.
std::vector<std::string> conversion_warnings(const Layout& from, Format format);

}  // namespace lineup::list
