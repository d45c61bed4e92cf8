// Finite functions as the runs of equal bits in a natural.
#pragma once

#include <cstdint>
#include <span>

#include "hf/digits.hpp"
#include "hf/naturals.hpp"

namespace hf {

/// For each run of equal bits in `n`, lowest first, its length less one (the paper's nat2rle).
/// Throws LimitError for more than max_items runs. O(b) for b bits.
SmallNaturals to_runs(const Natural& n);

/// The inverse of to_runs, on any list (the paper's rle2nat).
/// Throws LimitError if the result would pass max_bits. O(b) for a result of b bits.
Natural from_runs(std::span<const std::uint32_t> runs);

/// As to_runs, for a list of bits (the paper's bits2rle). Throws DomainError if the last bit is 0,
/// since the runs could not tell it from its complement. O(size).
SmallNaturals bits_to_runs(const Bits& bits);

/// The inverse of bits_to_runs, on any list (the paper's rle2bits).
/// Throws LimitError for more than max_items bits. Linear in the result.
Bits runs_to_bits(std::span<const std::uint32_t> runs);

}  // namespace hf
