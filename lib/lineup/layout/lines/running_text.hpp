// Tells prose and verse from a list. The tests count, so that no order of a list passes for either.
#pragma once

#include <span>
#include <string_view>

#include "lineup/base/texts.hpp"

namespace lineup::layout {

/// Whether the trimmed lines of one paragraph are wrapped prose, or a stanza.
bool is_running_text(std::span<const std::string_view> lines);
/// Whether lines that have blank ones between them are whole paragraphs of prose.
bool are_paragraphs(std::span<const std::string_view> lines);
/// Whether what stands between the commas of a text is clauses rather than items.
bool are_clauses(const Texts& fields);

/// Whether a trimmed line ends with a full stop or the like, inside quotation marks or not.
bool ends_sentence(std::string_view line);

}  // namespace lineup::layout
