// How much a list holds.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/list_format.hpp"

namespace lineup {

/// An item that occurs more than once, in its first spelling.
struct Repeat {
  std::string item{};
  std::size_t count = 0;
};

/// How one message sits in a list, in sealed mode.
struct Fit {
  bool fits = false;
  std::size_t message_bits = 0;  ///< Packed, with the method's code.
  std::string method{};          ///< "text", "bytes" or "brotli".
  std::size_t nonce_bits = 0;    ///< With none, the message always gives the same order.
  std::size_t more_items = 0;    ///< How many new, distinct items would make it fit.
};

/// What a list holds in sealed mode.
struct Capacity {
  std::size_t items = 0;
  std::size_t distinct = 0;
  double bits = 0;                ///< log2 of the number of orders.
  bool usable = false;            ///< Whether there are the million orders that any message needs.
  std::size_t check_bits = 0;     ///< A wrong try passes with a chance of at most 2^-check_bits.
  std::size_t room_bits = 0;      ///< Any message with this many message_bits fits.
  std::size_t bytes = 0;          ///< Any message of this many bytes fits.
  std::size_t characters = 0;     ///< About how much everyday English fits.
  std::vector<Repeat> repeats{};  ///< The ten most frequent at most.
  std::optional<Fit> fit{};       ///< Set if a message was given.
  std::optional<ListSummary> summary{};  ///< Set for a file.
  std::vector<std::string> notes{};      ///< Warnings and guesses about a file.
};

/// What `items` hold, and whether `message` fits. Throws Error for bad input or a limit.
Capacity capacity(const std::vector<std::string>& items,
                  std::optional<std::string_view> message = {});

/// The same for the bytes of a list file.
Capacity file_capacity(std::string_view file, std::optional<std::string_view> message = {},
                       const ReadOptions& read = {});

}  // namespace lineup
