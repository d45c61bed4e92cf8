// Which of a JSON text's arrays and objects are lists, whose members may move.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "lineup/error.hpp"
#include "lineup/layout/json/outline.hpp"

namespace lineup::layout::json {

struct Choice {
  std::vector<std::size_t> lists{};  ///< Their nodes.
  std::optional<Error> refusal{};    ///< Why the text is no cover; then there are no lists.
};

/// It does not depend on the order of any list's members.
Choice choose_lists(std::string_view text, const std::vector<Node>& nodes);

}  // namespace lineup::layout::json
