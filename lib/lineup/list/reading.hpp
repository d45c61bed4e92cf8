// The list stage: a file's bytes to items, and back in a new order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lineup/list/texts.hpp"
#include "lineup/list_format.hpp"

namespace lineup::list {

enum class Receiver { tries_every_reading, takes_first_reading };

/// One way to read a file as a list.
class Reading {
 public:
  /// The UTF-8 text that each item's identity comes from, in the file's order.
  [[nodiscard]] const Texts& items() const;
  [[nodiscard]] ListSummary summary() const;
  /// What a sender who writes with `options` should know, such as a column that is in sequence.
  [[nodiscard]] std::vector<std::string> warnings(const WriteOptions& options = {}) const;

  /// The file with item order[i] in place i. `order` is a permutation of 0..k-1: with k less than
  /// the number of items, the later ones are left out. The bytes are read back as a receiver would
  /// read them. Throws Error (bad_input), naming the item, unless they give these items in this
  /// order. A receiver who has a check tries every reading; without one (raw mode) only the first
  /// counts.
  [[nodiscard]] std::string write(std::span<const std::uint32_t> order, const WriteOptions& options,
                                  Receiver receiver = Receiver::tries_every_reading) const;

 private:
  friend class Reader;
  struct State;
  explicit Reading(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

/// The plausible readings of a file, likeliest first. Each is worked out when it is asked for.
class Reader {
 public:
  /// The most readings of one file: each may cost a key derivation.
  static constexpr std::size_t max_readings = 4;

  /// Decodes `bytes`. Throws Error for a binary file, a bad encoding or a limit.
  /// The bytes must outlive the Reader and its Readings.
  Reader(std::string_view bytes, const ReadOptions& options);

  /// The whole file in UTF-8.
  [[nodiscard]] std::string_view text() const;
  /// What was guessed about the bytes, such as the encoding.
  [[nodiscard]] std::vector<std::string> notes() const;
  /// The next reading; no two have the same items. The first call gives the one that `hide` uses,
  /// or throws Error (bad_input) where the file is no list at all.
  std::optional<Reading> next();

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace lineup::list
