#include "lineup/message/text/reader.hpp"

#include <algorithm>
#include <bit>
#include <string_view>

namespace lineup::message::text {
namespace {

/// The root fork, the forks on its left and on its right, and the choice of case.
enum Part : unsigned { root_part, gap_part, word_part, case_part };

constexpr unsigned small_class = 1;
constexpr unsigned capital_class = 2;
constexpr std::uint64_t typeset_apostrophe = 0xE28099;  // U+2019 in UTF-8.

constexpr bool is_small(unsigned char byte) {
  return byte >= 'a' && byte <= 'z';
}
constexpr bool is_capital(unsigned char byte) {
  return byte >= 'A' && byte <= 'Z';
}

unsigned class_of(unsigned char byte) {
  if (is_small(byte)) return small_class;
  if (is_capital(byte)) return capital_class;
  if (byte >= '0' && byte <= '9') return 3;
  if (byte >= 0xC0) return 15;
  if (byte >= 0x80) return 14;
  const std::size_t at = std::string_view(" .,?!'\n:-").find(static_cast<char>(byte));
  return at == std::string_view::npos ? 13 : 4 + static_cast<unsigned>(at);
}

/// The lowest `bits` bits of `value`.
constexpr std::uint64_t tail(std::uint64_t value, unsigned bits) {
  return value & ((std::uint64_t{1} << bits) - 1);
}

/// The number of set bits, or 3 if there are more.
unsigned up_to_three(unsigned flags) {
  const unsigned but_one = flags & (flags - 1);
  return (flags != 0 ? 1 : 0) + (but_one != 0 ? 1 : 0) + ((but_one & (but_one - 1)) != 0 ? 1 : 0);
}

int count_input(unsigned count) {
  constexpr auto work_out = [](unsigned times) { return lg(4 * times + 1) / 2; };
  static constexpr std::array<int, 64> common = [work_out] {
    std::array<int, 64> table{};
    for (unsigned i = 0; i < table.size(); ++i) table[i] = work_out(i);
    return table;
  }();
  return count < common.size() ? common[count] : work_out(count);
}

}  // namespace

Reader::Reader(const Model& model)
    : model_(model), words_(model), words_before_quote_(words_), outlook_(model) {
  outlook_.open(words_);
  start_symbol();
}

bool Reader::answer(unsigned char byte) const {
  return fork_ == case_fork ? is_capital(byte) : model_.rank(byte) >= model_.split(fork_);
}

std::optional<unsigned char> Reader::decide(bool right) {
  for (const Tallies::Place place : places_) ++tallies_.counts(place)[right ? 1 : 0];
  auto byte = static_cast<unsigned char>(recent_);
  if (fork_ == case_fork) {
    if (right) byte = static_cast<unsigned char>(byte - 'a' + 'A');
  } else {
    if (go_down(right)) return std::nullopt;
    byte = model_.symbol(low_);
    read_symbol(byte);
    if (is_small(byte)) {
      start_case();
      return std::nullopt;
    }
  }
  read_shape(byte);
  ++position_;
  start_symbol();
  return byte;
}

bool Reader::go_down(bool right) {
  if (fork_ == 0) {
    choose_traits(right ? word_part : gap_part);
    if (!right) {
      closed_history_ = words_.closed_history(model_);
      stop_input_ = lg(closed_history_.stop_mass(model_) + 1) / 2 - 864;
    }
  }
  const unsigned split = model_.split(fork_);
  fork_ += right ? split - low_ : 1;
  (right ? low_ : high_) = split;
  outlook_.keep(right);
  if (high_ - low_ == 1) return false;
  for (Tallies::Place& place : places_) place = tallies_.below(place, right);
  gather_evidence();
  return true;
}

void Reader::read_symbol(unsigned char symbol) {
  recent_ = (recent_ << 8) | symbol;
  if (is_word_symbol(symbol)) {
    words_.read_word_symbol(symbol, outlook_.descend());
    return;
  }
  if (tail(recent_, 24) == typeset_apostrophe) {
    words_ = words_before_quote_;
    words_.read_word_symbol('\'', model_.child(words_.node, model_.rank('\'')));
  } else if (symbol == typeset_apostrophe >> 16) {  // It is ranked among the word symbols.
    words_before_quote_ = words_;
    words_.read_gap_symbol(symbol, words_.closed_history(model_));
  } else {
    words_.read_gap_symbol(symbol, closed_history_);
  }
  outlook_.open(words_);
}

void Reader::read_shape(unsigned char byte) {
  const unsigned next = class_of(byte);
  const bool repeats = (next == small_class && tail(shape_, 4) == small_class) ||
                       (next == capital_class && tail(shape_, 8) == 0x11 * capital_class);
  if (!repeats) shape_ = (shape_ << 4) | next;
}

void Reader::start_symbol() {
  fork_ = low_ = 0;
  high_ = symbol_count;
  stop_input_ = 0;
  start_tallies(
      {0, tail(recent_, 8), tail(recent_, 16), tail(recent_, 24), tail(recent_, 48), words_.run},
      0);
  start_slots(words_.opening);
  choose_traits(root_part);
  gather_evidence();
}

void Reader::start_case() {
  fork_ = case_fork;
  const std::uint64_t setting = 4 * tail(shape_, 4) + words_.pause;
  start_tallies(
      {0, setting, tail(shape_, 8), tail(recent_, 24), tail(recent_, 48), words_.run + setting},
      tally_count);
  start_slots(words_.run + words_.history.last);
  choose_traits(case_part);
  gather_evidence();
}

void Reader::start_tallies(const std::array<std::uint64_t, tally_count>& contexts, unsigned label) {
  for (unsigned i = 0; i < tally_count; ++i) {
    places_[i] = tallies_.top(mix(mix(0, label + i), contexts[i]));
  }
}

void Reader::start_slots(std::uint64_t last_context) {
  const std::array<std::uint64_t, slot_count> contexts = {
      tail(recent_, 8),
      tail(recent_, 16),
      tail(recent_, 24),
      tail(recent_, 32),
      words_.run,
      words_.run + (words_.aliases == 0 ? 0 : 1),
      words_.run + 4 * tail(shape_, 8) + words_.pause,
      tail(shape_, 12),
      tail(shape_, 28),
      mix(last_context, tail(shape_, 4)),
  };
  for (unsigned i = 0; i < slot_count; ++i) {
    first_slots_[i] = static_cast<std::uint32_t>(mix(mix(0, i), contexts[i]) >> (64 - slot_bits));
  }
}

void Reader::choose_traits(unsigned part) {
  part_ = part;
  const std::array<unsigned, trait_count> traits = {
      std::min(words_.length, 15U),
      shape_ & 15,
      (shape_ >> 4) & 15,
      (shape_ >> 8) & 15,
      4 * up_to_three(words_.aliases) + up_to_three(words_.strangers),
      4 * words_.pause + 2 * (words_.aliases & 1U) + (words_.strangers & 1U),
      std::min(words_.count, 15U),
      std::min(static_cast<unsigned>(std::bit_width(position_)), 12U),
  };
  for (unsigned i = 0; i < trait_count; ++i) {
    evidence_.bias_rows[i] = first_trait_row + (part * trait_count + i) * trait_values + traits[i];
  }
}

void Reader::gather_evidence() {
  const auto [left, right] =
      fork_ == case_fork ? std::array<Masses, 2>{} : outlook_.split(model_.split(fork_));
  std::size_t input = 0;
  for (unsigned i = 0; i < word_model_count; ++i) {
    const std::uint64_t total = left[i] + right[i];
    const std::uint64_t floor = (total >> 12) + 1;
    evidence_.inputs[input++] = total == 0 ? 0 : lg(right[i] + floor) - lg(left[i] + floor);
    evidence_.inputs[input++] = total == 0 ? 0 : lg(total) / 4 - 384;
  }
  evidence_.inputs[input++] = stop_input_;
  for (const Tallies::Place place : places_) {
    for (const unsigned count : tallies_.counts(place)) {
      evidence_.inputs[input++] = count_input(count);
    }
  }
  for (unsigned i = 0; i < slot_count; ++i) {
    evidence_.slots[i] = static_cast<std::uint32_t>(tail(first_slots_[i] + fork_, slot_bits));
  }

  unsigned footing = words_.length == 0 ? 0 : 1;
  if (left[0] + right[0] == 0) footing = 2;
  evidence_.first_input_row = (3 * part_ + footing) * input_count;
  evidence_.bias_rows[trait_count] = first_fork_row + fork_;
}

}  // namespace lineup::message::text
