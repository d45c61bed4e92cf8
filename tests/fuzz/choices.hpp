// Options for the list targets, from a fuzzer's byte.
#pragma once

#include <optional>

#include "lineup/list_format.hpp"

/// The lowest three bits give a format, or none; with `later`, one from the second seven, and so
/// on.
inline std::optional<lineup::Format> format_of(unsigned choice, std::size_t later = 0) {
  if (choice % 8 == 0) return std::nullopt;
  const std::vector<lineup::Format> formats = lineup::formats();
  return formats[(choice % 8 - 1 + 7 * later) % formats.size()];
}

inline lineup::ReadOptions read_options_of(unsigned choice) {
  lineup::ReadOptions options{.format =
                                  format_of(choice, (choice & 96) == 96 ? 0 : (choice >> 5) % 4)};
  if ((choice & 8) != 0) options.header = (choice & 16) != 0;
  if ((choice & 96) == 96) options.column = "name";
  options.flat = (choice & 24) == 16;
  return options;
}
