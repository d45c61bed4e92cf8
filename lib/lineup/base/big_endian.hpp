// Naturals as fixed-width big-endian bytes.
#pragma once

#include <gmpxx.h>

#include <span>
#include <string_view>

namespace lineup {

mpz_class from_big_endian(std::string_view bytes);

/// Fills all of `bytes`, with leading zeros. `n` must be below 256^size.
void to_big_endian(const mpz_class& n, std::span<char> bytes);

}  // namespace lineup
