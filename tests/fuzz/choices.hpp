// Options for the list targets, from a fuzzer's byte.
#pragma once

#include <optional>

#include "lineup/list_format.hpp"

/// The lowest three bits give a format, or none.
inline std::optional<lineup::Format> format_of(unsigned choice) {
  if (choice % 8 == 0) return std::nullopt;
  return static_cast<lineup::Format>(choice % 8 - 1);
}

inline lineup::ReadOptions read_options_of(unsigned choice) {
  lineup::ReadOptions options{.format = format_of(choice)};
  if ((choice & 8) != 0) options.header = (choice & 16) != 0;
  if ((choice & 96) == 96) options.column = "name";
  return options;
}
