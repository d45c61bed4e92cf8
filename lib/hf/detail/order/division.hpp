// Quotients of long numbers, by GMP or else from the vector code's products.
#pragma once

#include "hf/natural.hpp"

namespace hf::order {

struct Division {
  Natural quotient;
  Natural remainder;
};

/// n divided by a positive `divisor`, spending no time on the divisor's low zero limbs.
Division divide(const Natural& n, const Natural& divisor, unsigned threads = 1);

/// n divided by a positive `divisor` that leaves no remainder.
Natural divide_exactly(const Natural& n, const Natural& divisor, unsigned threads = 1);

}  // namespace hf::order
