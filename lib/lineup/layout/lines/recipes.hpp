// Knows a recipe by its quantities, so that its steps are found with no heading and in any
// language. No answer depends on the order of the items.
#pragma once

#include <span>
#include <string_view>

namespace lineup::layout {

/// Whether many of the items have a kitchen's measure, such as "200 g" or "2 cups".
bool are_ingredients(std::span<const std::string_view> items);

/// Whether items that stand below a recipe's ingredients are its steps: phrases, and no quantities.
bool follow_as_steps(std::span<const std::string_view> items);

/// As in "Prep time: 10 min" and "Serves: 4".
bool is_recipe_field(std::string_view item);

/// Whether an item among ingredients heads those below it, as "For the sauce" and "Topping" do.
bool heads_part(std::string_view item);

/// As in "Step 2: stir" and "Jour 3 - Lyon".
bool has_step_label(std::string_view item);

}  // namespace lineup::layout
