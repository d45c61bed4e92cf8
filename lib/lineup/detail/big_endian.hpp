// Naturals as fixed-width big-endian bytes.
#pragma once

#include <span>
#include <string_view>

#include "hf/natural.hpp"

namespace lineup::detail {

hf::Natural from_big_endian(std::string_view bytes);

/// Fills all of `bytes`, with leading zeros. `n` must be below 256^size.
void to_big_endian(const hf::Natural& n, std::span<char> bytes);

}  // namespace lineup::detail
