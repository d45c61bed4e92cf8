// What a list holds in sturdy mode, and how much of it must survive.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "hf/natural.hpp"
#include "lineup/capacity.hpp"
#include "lineup/error.hpp"
#include "lineup/scheme/sturdy/census.hpp"

namespace lineup::scheme::format3 {

/// With so many distinct items to a bit, a list can afford a fair nonce.
inline constexpr std::size_t ample_items_to_bit = 2;

/// The size of the frame for a message of `packed_bits`, if it fits.
std::optional<std::size_t> frame_size(const Carrier& carrier, std::size_t packed_bits);
/// Whether `carrier` may have a frame of `size` bits.
bool can_carry(const Carrier& carrier, std::size_t size);

/// With so many of the carrier's items, taken at random and left in order, nearly all lists open.
/// With half as many, half of them or fewer do.
std::size_t must_survive(const Carrier& carrier, std::size_t size);

/// The figures of `carrier`, and how `text` sits in it.
Capacity room_in(const Carrier& carrier, std::optional<std::string_view> text);

/// The error for `text`, which packs to `packed` and has no frame_size().
Error too_long(const Groups& groups, const Carrier& carrier, std::string_view text,
               const hf::Natural& packed);

}  // namespace lineup::scheme::format3
