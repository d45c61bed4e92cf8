// The nodes of an outline that move, as a document.
#pragma once

#include "lineup/layout/document.hpp"
#include "lineup/layout/lines/outline.hpp"

namespace lineup::layout::outline {

struct Pieces {
  Document document;
  /// Whether a tick, a comment or a separator moves otherwise than the flat readings would have it.
  bool unlike_flat = false;
};

/// Throws Error beyond max_items and max_group_depth.
Pieces pieces_of(const Outline& outline);

}  // namespace lineup::layout::outline
