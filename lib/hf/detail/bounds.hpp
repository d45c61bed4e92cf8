// The checks that come before a computation, since GMP aborts when it runs out of room.
#pragma once

#include <cstdint>
#include <string>

#include "hf/natural.hpp"

namespace hf::detail {

/// Throws DomainError if `n` is negative, and LimitError if it has more than max_bits bits.
void check_argument(const Natural& n);

/// Each throws a LimitError that names its limit, if the amount is above it.
void check_bit_count(std::uint64_t bits);
void check_item_count(std::uint64_t items);
void check_depth(std::uint64_t levels);

/// A member that stands for a number of bits. Throws LimitError if it needs more than 32 bits.
std::uint32_t narrow_member(const Natural& member);

/// `n` for an error message: its digits, or only its size if it is long.
std::string describe(const Natural& n);

}  // namespace hf::detail
