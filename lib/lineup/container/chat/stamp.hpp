// The date and time that a chat program puts on a message, in any locale.
#pragma once

#include <optional>
#include <string_view>

#include "lineup/container/chat/talk.hpp"

namespace lineup::container {

/// No stamp has more bytes, even in Arabic digits and with marks of direction.
inline constexpr std::size_t longest_stamp = 80;

/// The moment, if all of `text` is a time with perhaps a date: "9:10 PM", "14.12.26 um 21:10:05".
std::optional<Moment> moment_of(std::string_view text);

}  // namespace lineup::container
