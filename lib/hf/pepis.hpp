// The pairing function of Pepis, Kalmar and Robinson.
#pragma once

#include <utility>

#include "hf/natural.hpp"

namespace hf {

/// The x and y with n = 2^x (2y + 1) - 1 (the paper's pepis_unpair). O(b) for b bits.
std::pair<Natural, Natural> to_pepis_pair(const Natural& n);

/// 2^x (2y + 1) - 1, for any two naturals (the paper's pepis_pair).
/// Throws LimitError if the result would pass max_bits. O(b) for a result of b bits.
Natural from_pepis_pair(const Natural& x, const Natural& y);

}  // namespace hf
