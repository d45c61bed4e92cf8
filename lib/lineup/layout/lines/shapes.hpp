// What a line looks like, in a few bits. The lines of a list look alike; a heading, or the fields
// of a record, do not.
#pragma once

#include <string_view>

namespace lineup::layout::outline {

enum class Start { capitals, capital, small, digit, symbol, other };

/// How a trimmed line starts; Start::capitals if it has three letters and no small one.
Start start_of(std::string_view line);
/// Whether it has a digit, an address and a key, as "Phone: 12" has: one bit each.
unsigned fields_of(std::string_view line);
/// The "Phone" of "Phone: 12", or nothing.
std::string_view key_of(std::string_view line);
/// Whether it is a few words with no digit, and does not start with a small letter.
bool may_be_heading(std::string_view line);

}  // namespace lineup::layout::outline
