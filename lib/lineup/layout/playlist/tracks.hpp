// The tracks of an M3U playlist, each with its tags, in their groups.
#pragma once

#include <cstddef>
#include <string_view>

#include "lineup/layout/document.hpp"

namespace lineup::layout {

/// The playlist that starts at `start`, which is the start of a line.
Document read_tracks(std::string_view text, std::size_t start);

}  // namespace lineup::layout
