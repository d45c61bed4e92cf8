#include "lineup/message/text/reader.hpp"

#include <algorithm>
#include <bit>
#include <string_view>

namespace lineup::message::text {
namespace {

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

unsigned up_to_three(std::uint16_t flags) {
  return std::min(static_cast<unsigned>(std::popcount(flags)), 3U);
}

}  // namespace

Reader::Reader(const Model& model) : model_(model) {
  look_ahead();
  start(0, 0, symbol_count);
}

Evidence Reader::evidence() const {
  const unsigned split = model_.split(fork_);
  const auto is_open = [&](unsigned rank) { return rank >= low_ && rank < high_; };
  Evidence evidence;
  std::size_t input = 0;

  std::array<std::array<std::uint64_t, word_model_count>, 2> masses{};
  for (const Branch& branch : branches_) {
    if (!is_open(branch.rank)) continue;
    auto& side = masses[branch.rank >= split ? 1 : 0];
    for (unsigned i = 0; i < word_model_count; ++i) side[i] += branch.masses[i];
  }
  for (unsigned i = 0; i < word_model_count; ++i) {
    const std::uint64_t total = masses[0][i] + masses[1][i];
    const std::uint64_t floor = (total >> 12) + 1;
    evidence.inputs[input++] = lg(masses[1][i] + floor) - lg(masses[0][i] + floor);
    evidence.inputs[input++] = total == 0 ? 0 : lg(total) / 4 - 384;
  }
  evidence.inputs[input++] = stop_input_;

  for (const Tally* tally : current_tallies_) {
    std::array<unsigned, 2> times{};
    for (const Seen& seen : *tally) {
      if (is_open(seen.rank)) times[seen.rank >= split ? 1 : 0] += seen.times;
    }
    for (const unsigned side : times) evidence.inputs[input++] = lg(4 * side + 1) / 2;
  }

  for (unsigned i = 0; i < slot_count; ++i) {
    evidence.slots[i] =
        static_cast<std::uint32_t>(mix(slot_contexts_[i], fork_) >> (64 - slot_bits));
  }

  unsigned part = low_ < model_.split(0) ? 1 : 2;
  if (fork_ == 0) part = 0;
  if (fork_ == case_fork) part = 3;
  unsigned footing = words_.length == 0 ? 0 : 1;
  if (masses[0][0] + masses[1][0] == 0) footing = 2;
  evidence.first_input_row = (3 * part + footing) * input_count;
  for (unsigned i = 0; i < trait_count; ++i) {
    evidence.bias_rows[i] = first_trait_row + (part * trait_count + i) * trait_values + traits_[i];
  }
  evidence.bias_rows[trait_count] = first_fork_row + fork_;
  return evidence;
}

bool Reader::answer(unsigned char byte) const {
  return fork_ == case_fork ? is_capital(byte) : model_.rank(byte) >= model_.split(fork_);
}

std::optional<unsigned char> Reader::decide(bool right) {
  const unsigned split = model_.split(fork_);
  fork_ += right ? split - low_ : 1;
  (right ? low_ : high_) = split;
  if (high_ - low_ > 1) return std::nullopt;

  count(low_);
  if (low_ < symbol_count) read_symbol(model_.symbol(low_));
  auto byte = static_cast<unsigned char>(recent_);
  if (low_ < symbol_count && is_small(byte)) {
    start(case_fork, lower_case_rank, upper_case_rank + 1);
    return std::nullopt;
  }
  if (low_ == upper_case_rank) byte = static_cast<unsigned char>(byte - 'a' + 'A');
  read_shape(byte);
  ++position_;
  start(0, 0, symbol_count);
  return byte;
}

void Reader::read_symbol(unsigned char symbol) {
  recent_ = (recent_ << 8) | symbol;
  if (symbol == typeset_apostrophe >> 16) words_before_quote_ = words_;
  if (tail(recent_, 24) == typeset_apostrophe) {
    words_ = words_before_quote_;
    symbol = '\'';
  }
  words_.read(model_, symbol);
  look_ahead();
}

void Reader::read_shape(unsigned char byte) {
  const unsigned next = class_of(byte);
  const bool repeats = (next == small_class && tail(shape_, 4) == small_class) ||
                       (next == capital_class && tail(shape_, 8) == 0x11 * capital_class);
  if (!repeats) shape_ = (shape_ << 4) | next;
}

void Reader::look_ahead() {
  words_.look_ahead(model_, branches_);
  stop_input_ = lg(words_.stop_mass(model_) + 1) - 1728;
}

void Reader::start(unsigned fork, unsigned low, unsigned high) {
  fork_ = fork;
  low_ = low;
  high_ = high;

  const std::array<std::uint64_t, tally_count> tally_contexts = {
      0,
      tail(recent_, 8),
      tail(recent_, 16),
      tail(recent_, 24),
      tail(recent_, 48),
      words_.run,
      tail(shape_, 8),
      4 * tail(shape_, 4) + words_.pause,
  };
  for (unsigned i = 0; i < tally_count; ++i) {
    current_tallies_[i] = &tallies_[mix(mix(0, i), tally_contexts[i])];
  }

  slot_contexts_ = {
      tail(recent_, 8),
      tail(recent_, 16),
      tail(recent_, 24),
      tail(recent_, 32),
      words_.run,
      mix(words_.run, words_.aliases == 0 ? 0 : 1),
      mix(words_.run, 4 * tail(shape_, 8) + words_.pause),
      tail(shape_, 12),
      tail(shape_, 28),
      mix(fork == case_fork ? words_.run + words_.last : words_.opening, tail(shape_, 4)),
  };
  for (unsigned i = 0; i < slot_count; ++i) slot_contexts_[i] = mix(mix(0, i), slot_contexts_[i]);

  traits_ = {
      std::min(words_.length, 15U),
      shape_ & 15,
      (shape_ >> 4) & 15,
      (shape_ >> 8) & 15,
      4 * up_to_three(words_.aliases) + up_to_three(words_.strangers),
      4 * words_.pause + 2 * (words_.aliases & 1U) + (words_.strangers & 1U),
      std::min(words_.count, 15U),
      std::min(static_cast<unsigned>(std::bit_width(position_)), 12U),
  };
}

void Reader::count(unsigned rank) {
  for (Tally* tally : current_tallies_) {
    const auto seen = std::find_if(tally->begin(), tally->end(),
                                   [&](const Seen& other) { return other.rank == rank; });
    if (seen == tally->end()) {
      tally->push_back({rank, 1});
    } else {
      ++seen->times;
    }
  }
}

}  // namespace lineup::message::text
