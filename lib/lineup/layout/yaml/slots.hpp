// The lines and comments that belong to an entry, which libyaml does not report.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "lineup/layout/nodes/nodes.hpp"

namespace lineup::layout::yaml {

/// The first offset from `at` that is neither white space nor in a comment.
std::size_t next_token(std::string_view text, std::size_t at);
/// The indent of what is at `at`, if only spaces are before it on its line.
std::optional<std::uint32_t> indent_at(std::string_view text, std::size_t at);

/// Sets where a block entry's slot and its comments begin, and its gap. The entry starts at `at`,
/// with this indent. What is before `floor` belongs to others.
void start_block_entry(std::string_view text, nodes::Node& entry, std::size_t at,
                       std::uint32_t indent, std::size_t floor);
/// The end of a block entry whose last token ends at `at`: that of its line, or of the comments
/// below that are indented more.
std::size_t end_of_block_entry(std::string_view text, std::size_t at, std::uint32_t indent);

/// A scalar that starts with `|` or `>`.
struct BlockScalar {
  std::size_t end = 0;     ///< That of its last line, without the line end.
  std::size_t indent = 0;  ///< 0 where it is not known.
  bool keeps = false;      ///< Blank lines below it are part of its value.
  bool strips = false;     ///< Not even its last line end is.
};
BlockScalar block_scalar_at(std::string_view text, Span span);

/// The width of the widest blank line between two tokens, if there is one. A tab is very wide.
std::optional<std::size_t> widest_blank_line(std::string_view gap);

}  // namespace lineup::layout::yaml
