// Tells the steps of a recipe or a procedure, which stay in place, from a ranking, which moves.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace lineup::layout {

/// No procedure is longer, so a caller need not gather the items of a longer list.
inline constexpr std::size_t most_steps = 200;

/// About how many words `text` has, in any script.
std::size_t words_in_step(std::string_view text);

/// Whether a list is a sequence of steps. `heading` is the heading, label or parent item above it,
/// or ""; `items` are without their markers. The answer does not depend on their order.
bool are_steps(std::string_view heading, std::span<const std::string_view> items, bool numbered);

/// Whether a heading stands above steps, with or without numbers.
bool names_steps(std::string_view heading);

/// Whether a sentence that leads in to a list speaks of steps or layers.
bool mentions_steps(std::string_view line);

/// Whether a heading stands above a recipe's ingredients. A numbered list under a later heading is
/// then the method, whatever it says.
bool names_ingredients(std::string_view heading);

}  // namespace lineup::layout
