// Breaks a message into yes-or-no decisions, and gathers what is known before each.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "lineup/message/text/model.hpp"
#include "lineup/message/text/outlook.hpp"
#include "lineup/message/text/tallies.hpp"
#include "lineup/message/text/words.hpp"

namespace lineup::message::text {

/// The slots of a decision fall into two groups, whose sums are the network's last two inputs.
inline constexpr unsigned slot_count = 10;
inline constexpr unsigned first_slot_input = input_count - 2;
constexpr unsigned slot_input(unsigned slot) {
  return first_slot_input + (slot < 4 ? 0 : 1);
}

/// What the network is told about one decision.
struct Evidence {
  std::array<int, first_slot_input> inputs{};
  std::array<std::uint32_t, slot_count> slots{};
  unsigned first_input_row = 0;
  std::array<unsigned, trait_count + 1> bias_rows{};
};

/// The state of the model part of the way through a message.
class Reader {
 public:
  /// `model` must outlive the reader.
  explicit Reader(const Model& model);

  /// What is known about the decision that is due.
  const Evidence& evidence() const { return evidence_; }
  /// How that decision goes if `byte` is the byte being read.
  bool answer(unsigned char byte) const;
  /// Settles the decision. Gives the byte, if this was its last one.
  std::optional<unsigned char> decide(bool right);

 private:
  static constexpr unsigned tally_count = 6;

  /// Takes one side of a fork of the tree. True if that is another fork.
  bool go_down(bool right);
  void read_symbol(unsigned char symbol);
  void read_shape(unsigned char byte);
  void start_symbol();
  void start_case();
  void start_tallies(const std::array<std::uint64_t, tally_count>& contexts, unsigned label);
  void start_slots(std::uint64_t last_context);
  void choose_traits(unsigned part);
  void gather_evidence();

  const Model& model_;
  WordState words_;
  WordState words_before_quote_;  ///< As they were before the last byte that may start U+2019.
  History closed_history_;        ///< Set once the symbol is known to be no part of a word.
  Outlook outlook_;
  Tallies tallies_;
  std::uint64_t recent_ = 0;  ///< The last symbols, a byte each.
  std::uint32_t shape_ = 0;   ///< The classes of the last bytes, four bits each.
  std::size_t position_ = 0;

  std::array<Tallies::Place, tally_count> places_{};
  std::array<std::uint32_t, slot_count> first_slots_{};
  unsigned part_ = 0;
  int stop_input_ = 0;
  Evidence evidence_;

  // The decision that is due: a fork of the tree, over the ranks from low_ up to high_.
  unsigned fork_ = 0;
  unsigned low_ = 0;
  unsigned high_ = 0;
};

}  // namespace lineup::message::text
