// Bullets, task boxes and numbers at the start of a line.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace lineup::layout {

/// What may be a line's number. Only its neighbours can tell whether it is one.
struct Label {
  enum Kind : std::uint8_t { none, digits, outline, letters, kind_count };
  Kind kind = none;
  /// Whether it is set off as "1. " and "(a) " are, rather than as "1 " or "1: ".
  bool clear = false;
  /// Each number that it can stand for, or -1: "ii" is 2, or 35 after "hh", or 243 after "ih".
  std::array<std::int32_t, 3> values{-1, -1, -1};

  /// Whether this is `step` more than `other`.
  [[nodiscard]] bool is_after(const Label& other, int step) const;
  /// Whether a count can start here.
  [[nodiscard]] bool is_first() const;
};

struct Marker {
  std::size_t indent = 0;
  std::size_t bullet_end = 0;  ///< Where the item starts after a bullet or a lone box; else 0.
  std::size_t label_end = 0;   ///< Where it starts if `label` is numbering.
  Label label{};
};

/// The marker of a line that is not blank. Some text always follows a marker.
Marker marker_of(std::string_view line);
/// `text` without the task box that it starts with, provided that something follows that.
std::string_view skip_box(std::string_view text);

}  // namespace lineup::layout
