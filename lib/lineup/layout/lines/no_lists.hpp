// Texts of lines that are no list, or whose order means something: programs, diffs, logs.
#pragma once

#include <optional>
#include <string_view>

#include "lineup/error.hpp"

namespace lineup::layout {

/// The Error that names what such a text is. Only its first 2,000 lines are looked at.
std::optional<Error> refusal_of(std::string_view text, std::string_view file_name);

/// Whether a trimmed line has something that hardly any but a program's has.
bool looks_like_code(std::string_view line);

/// The Error for a text that is `what`, such as "running text".
Error not_a_list(std::string_view what);
/// The Error for a text that is `what`, and whose order means something `because`.
Error order_matters(std::string_view what, std::string_view because);

}  // namespace lineup::layout
