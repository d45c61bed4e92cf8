// What a list's orders hold, and how many items a message needs.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "hf/natural.hpp"
#include "lineup/capacity.hpp"
#include "lineup/error.hpp"
#include "lineup/scheme/orders.hpp"
#include "lineup/seal/frame.hpp"

namespace lineup::scheme {

/// log2 of a positive natural.
double log2(const hf::Natural& n);

/// The frames of a list with these orders.
seal::Frames frames_of(const Orders& orders);

/// What `orders` hold when sealed, and how `text` sits in them.
Capacity room_in(const Orders& orders, std::optional<std::string_view> text);

/// How many new, distinct items the largest group lacks to seal `packed`, which does not fit.
std::size_t missing_items(const Orders& orders, const hf::Natural& packed);
/// The same for a list that must have more than `rank` orders.
std::size_t missing_items_for_rank(const Orders& orders, const hf::Natural& rank);

/// The shortest run of items from the top that can seal `packed`, or else all of them. Throws Error
/// (usage) for several groups.
Orders trimmed(const Groups& groups, const hf::Natural& packed);
/// Throws Error (usage) for several groups, which an Order cannot trim.
void check_trimmable(const Groups& groups);

/// The error for a message that needs `more` items; `shorten` is another way out, if there is one.
Error does_not_fit(const std::string& words, std::size_t items, std::size_t more,
                   const std::string& shorten = {});
/// The error for `text`, which packs to `packed` and cannot be sealed in `orders`.
Error does_not_fit(const Orders& orders, std::string_view text, const hf::Natural& packed);
/// "shorten it by about 14 characters", for a message that packs to more than `room_bits`.
std::string how_to_shorten(std::string_view text, const hf::Natural& packed, std::size_t room_bits);

}  // namespace lineup::scheme
