// Whether a text is Markdown, or lines that only have its name.
#pragma once

#include <cstddef>
#include <string_view>

#include "lineup/layout/markdown/blocks.hpp"

namespace lineup::layout::markdown {

enum class Signs {
  none,      ///< Bullets alone are none: plain lists have them too.
  headings,  ///< Lines that start with "# ", and a list.
  sure,      ///< A table; or a list with a code fence, or with several links.
};

/// One quick pass over the lines, whatever their order.
Signs signs_of(std::string_view text);

/// The outermost blocks that are neither lists nor headings.
struct Paragraphs {
  std::size_t lines = 0;
  std::size_t prose_lines = 0;
  bool has_wrapped_prose = false;
  bool has_other_blocks = false;  ///< Code, HTML or a table.

  /// As opposed to an item on each line.
  [[nodiscard]] bool are_prose() const;
};
Paragraphs paragraphs_of(const Blocks& blocks);

}  // namespace lineup::layout::markdown
