// A set of items as a carrier of messages: where the three stages meet.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "hf/arrangements.hpp"
#include "lineup/list/identity.hpp"
#include "lineup/options.hpp"
#include "lineup/seal/cipher.hpp"
#include "lineup/seal/frame.hpp"

namespace lineup::detail {

/// For each place of a list, the index of its item's identity in canonical order.
using Sequence = std::vector<std::uint32_t>;

struct Carrier {
  explicit Carrier(list::Canon sorted);
  explicit Carrier(const list::Texts& items) : Carrier(list::canonicalize(items)) {}

  /// Derives the key. There must be at least one frame.
  [[nodiscard]] seal::Cipher cipher(const Options& options) const;

  list::Canon canon;
  hf::Arrangements orders;
  seal::Frames frames;
};

/// Which item of the list goes to each place of `sequence`. Items of one identity take their places
/// at random, since a fixed order of their spellings would show that the list was made by lineup.
std::vector<std::uint32_t> place_items(const list::Canon& canon, Sequence sequence);

}  // namespace lineup::detail
