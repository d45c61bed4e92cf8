// One order of one set of items, to be tried for a message.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lineup/detail/carrier.hpp"

namespace lineup::search {

/// A set of items with its key derived.
struct Lock {
  Lock(const list::Texts& texts, detail::Carrier set, const Options& options);

  /// The item with identity `id`, quoted for a report.
  [[nodiscard]] std::string name(std::uint32_t id) const;

  const list::Texts* items;  ///< In the order of carrier.canon.sequence.
  detail::Carrier carrier;
  seal::Cipher cipher;
};

/// An order of a lock's items, as received or as mended.
struct Draft {
  detail::Sequence sequence{};
  std::optional<std::uint32_t> missing{};  ///< An item whose place is not known.
  std::vector<std::string> mended{};       ///< How it differs from what was received.
};

struct Attempt {
  Lock* lock = nullptr;
  Draft draft{};
  bool bottom_up = false;

  /// The message in `sequence`, if its frame is below `bound`. A wrong order or key passes with a
  /// chance of at most bound / orders.
  [[nodiscard]] std::optional<std::string> open(const detail::Sequence& sequence,
                                                const hf::Natural& bound) const;
};

}  // namespace lineup::search
