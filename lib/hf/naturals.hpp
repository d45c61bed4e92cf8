// Flat lists of naturals.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "hf/natural.hpp"

namespace hf {

/// A list of naturals of any size.
using Naturals = std::vector<Natural>;

/// A list of naturals that count bits or items, so that the limits keep each within 32 bits.
using SmallNaturals = std::vector<std::uint32_t>;

/// The same members, as naturals of any size. O(size).
Naturals widen(std::span<const std::uint32_t> list);

/// The same members, in 32 bits each. Throws LimitError for a member that needs more. O(size).
SmallNaturals narrow(std::span<const Natural> list);

}  // namespace hf
