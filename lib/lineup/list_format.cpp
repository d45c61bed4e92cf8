#include "lineup/list_format.hpp"

#include <array>
#include <cstddef>

#include "lineup/error.hpp"

namespace lineup {
namespace {

// In the order of Format.
constexpr auto names =
    std::to_array<std::string_view>({"lines", "inline", "csv", "tsv", "json", "m3u", "cards"});

}  // namespace

std::string_view format_name(Format format) {
  return names.at(static_cast<std::size_t>(format));
}

Format parse_format(std::string_view name) {
  std::string known;
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index] == name) return static_cast<Format>(index);
    known.append(index == 0 ? "" : ", ").append(names[index]);
  }
  throw Error(ErrorCode::usage, "unknown list format \"" + std::string(name) + '"',
              "use one of " + known);
}

}  // namespace lineup
