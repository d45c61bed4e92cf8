// Counting, ranking and unranking when items repeat. Value v occurs counts[v] times.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "hf/natural.hpp"

namespace hf::order {

/// size! / (c1! c2! ...), where `size` is the sum of the counts.
Natural multinomial(std::span<const std::uint32_t> counts, std::size_t size);

/// The rank of `items`, which are as many as the counts sum to; none if their counts differ.
/// `count` is the multinomial.
std::optional<Natural> rank_with_repeats(std::span<const std::uint32_t> counts,
                                         const Natural& count,
                                         std::span<const std::uint32_t> items);

/// Fills `items` with the arrangement at `rank`, which is below the multinomial `count`.
void unrank_with_repeats(std::span<const std::uint32_t> counts, const Natural& count,
                         const Natural& rank, std::span<std::uint32_t> items);

}  // namespace hf::order
