// Bytes as a numeral in bijective base 256, first byte most significant.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "hf/natural.hpp"

namespace lineup::message {

/// Empty is 0, "\x00" is 1, "\xff" is 256, "\x00\x00" is 257.
hf::Natural from_numeral(std::string_view bytes);
std::string to_numeral(const hf::Natural& n);

/// The most bytes such that every numeral of that many is below `bound`; 0 if there is none.
std::size_t numeral_bytes_below(const hf::Natural& bound);

}  // namespace lineup::message
