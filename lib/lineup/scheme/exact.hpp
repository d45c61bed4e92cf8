// Sealing and its inverse, for the orders of one list.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "lineup/scheme/orders.hpp"
#include "lineup/scheme/scheme.hpp"
#include "lineup/seal/cipher.hpp"
#include "lineup/seal/frame.hpp"

namespace lineup::scheme {

/// A list's orders with their key derived. One thread at a time may use it.
class KeyedOrders {
 public:
  /// There must be at least seal::min_orders.
  KeyedOrders(Orders orders, const Options& options);

  [[nodiscard]] const Orders& orders() const { return orders_; }
  [[nodiscard]] const seal::Frames& frames() const { return frames_; }

  /// An order that carries `packed`, which must fit.
  Order seal(const hf::Natural& packed);
  /// The message in `sequence`, if its frame is below `bound`: frames().count(), or less for a
  /// stricter check. A wrong order or key passes with a chance of at most bound / M.
  std::optional<Found> unseal(std::span<const std::uint32_t> sequence, From from,
                              const hf::Natural& bound);

 private:
  Orders orders_;
  seal::Frames frames_;
  seal::Cipher cipher_;
};

}  // namespace lineup::scheme
