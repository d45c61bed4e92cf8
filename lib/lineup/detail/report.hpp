// Notes and stages for the caller, and the wording that they share with errors.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/options.hpp"

namespace lineup::detail {

inline void notes(const Options& options, const std::vector<std::string>& texts) {
  if (!options.on_note) return;
  for (const auto& text : texts) options.on_note(text);
}

inline void stage(const Options& options, std::string_view name) {
  if (options.on_stage) options.on_stage(name);
}

/// "1 item", "2 items".
inline std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace lineup::detail
