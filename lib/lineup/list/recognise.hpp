// Which layouts a text may have, and in what order to try their readings.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "lineup/list/layout.hpp"
#include "lineup/list_format.hpp"

namespace lineup::list {

/// The layout that a file's extension stands for.
std::optional<Format> format_of_name(std::string_view file_name);

/// The readings of `text`, likeliest first; several may turn out the same. Throws Error where the
/// text is a malformed table or JSON, or lacks the column asked for.
std::vector<Candidate> recognise(std::string_view text, const ReadOptions& options);

}  // namespace lineup::list
