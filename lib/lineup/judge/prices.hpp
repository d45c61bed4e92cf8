// What it costs to put one item after another: how much less like the cover that makes the list.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "lineup/judge/subject.hpp"
#include "lineup/judge/visible_order.hpp"
#include "lineup/scheme/plan.hpp"

namespace lineup::judge {

/// The prices among consecutive `items`. Each view of the list, such as the direction of a column,
/// the distance between its values or the likeness of texts, says how much likelier a step is in
/// the cover than after a move. A new step pays for each view in which it differs from those that
/// it replaces, whether it is rougher or smoother.
scheme::Prices prices_among(const Subject& subject, std::span<const std::uint32_t> items,
                            std::size_t reach);

/// Whether a reader is likely to notice `moved` items whose prices add up to `harm`, in a cover
/// with that order.
bool is_noticeable(const std::optional<VisibleOrder>& visible, double harm, std::size_t moved);

}  // namespace lineup::judge
