// Tells readings apart by the identities of their items.
#pragma once

#include <cstdint>

#include "lineup/base/texts.hpp"

namespace lineup::reading {

struct Fingerprint {
  std::uint64_t order = 0;
  std::uint64_t set = 0;  ///< Whatever the order. Readings that agree in it share a key.
};

Fingerprint fingerprint_of(const Texts& items);

}  // namespace lineup::reading
