#include "lineup/message/text/model.hpp"

namespace lineup::message::text {
namespace {

constexpr std::uint64_t field(std::uint64_t record, unsigned lowest, unsigned bits) {
  return (record >> lowest) & ((std::uint64_t{1} << bits) - 1);
}

constexpr std::array<std::uint32_t, 128> masses = [] {
  std::array<std::uint32_t, 128> table{};
  for (std::size_t code = 0; code < table.size(); ++code) {
    table[code] = static_cast<std::uint32_t>(mass(code));
  }
  return table;
}();

}  // namespace

Model::Model(std::string_view bytes) {
  const Records<4> counts(bytes, 4);
  ranks_ = {bytes, 256};
  symbols_ = {bytes, symbol_count};
  splits_ = {bytes, case_fork};
  nodes_ = {bytes, static_cast<std::size_t>(counts[0])};
  aliases_ = {bytes, static_cast<std::size_t>(counts[1])};
  contexts_ = {bytes, static_cast<std::size_t>(counts[2])};
  entries_ = {bytes, static_cast<std::size_t>(counts[3])};
  totals_ = {bytes, entries_.size() / total_spacing + 1};
  weights_ = {bytes, row_count * row_width};
  slots_ = {bytes, std::size_t{1} << slot_bits};
}

Word Model::child(Word word, unsigned rank) const {
  if (word == unknown) return unknown;
  const Word end = node(word).end;
  for (Word next = word + 1; next < end; next = node(next).end) {
    if (node(next).rank == rank) return next;
  }
  return unknown;
}

Word Model::meaning(Word word) const {
  if (word == unknown || node(word).own == 0) return unknown;
  const std::size_t at = aliases_.lower_bound(0, aliases_.size(), std::uint64_t{word} << word_bits);
  if (at == aliases_.size() || aliases_[at] >> word_bits != word) return word;
  return static_cast<Word>(field(aliases_[at], 0, word_bits));
}

Followers Model::followers(Word before, Word last) const {
  const std::uint64_t key = (std::uint64_t{before} << word_bits) | last;
  const std::size_t at = contexts_.lower_bound(0, contexts_.size(), key << 29);
  if (at == contexts_.size() || contexts_[at] >> 29 != key) return {};
  const auto start = [&](std::size_t index) {
    return index == contexts_.size() ? entries_.size()
                                     : static_cast<std::size_t>(field(contexts_[index], 0, 22));
  };
  return {.first = start(at),
          .last = start(at + 1),
          .mass = sum(start(at), start(at + 1)),
          .backoff = mass(field(contexts_[at], 22, 7))};
}

Followers Model::before(const Followers& followers, Word word) const {
  Followers part = followers;
  part.last = entries_.lower_bound(followers.first, followers.last, std::uint64_t{word} << 7);
  const bool is_shorter = part.last - part.first < followers.last - part.last;
  part.mass =
      is_shorter ? sum(part.first, part.last) : followers.mass - sum(part.last, followers.last);
  return part;
}

Followers Model::at_edge(const Followers& followers) const {
  Followers part = followers;
  const bool has_edge = part.first < part.last && entries_[part.first] >> 7 == edge;
  part.last = part.first + (has_edge ? 1 : 0);
  part.mass = short_sum(part.first, part.last);
  return part;
}

std::uint32_t Model::short_sum(std::size_t first, std::size_t last) const {
  std::uint32_t total = 0;
  for (std::size_t i = first; i < last; ++i) total += masses[entries_[i] & 127];
  return total;
}

std::uint32_t Model::sum(std::size_t first, std::size_t last) const {
  if (last - first <= total_spacing) return short_sum(first, last);
  // The totals wrap round, but the masses of one context add up to less than 2^32.
  const auto total_before = [&](std::size_t index) {
    return static_cast<std::uint32_t>(totals_[index / total_spacing]) +
           short_sum(index - index % total_spacing, index);
  };
  return total_before(last) - total_before(first);
}

}  // namespace lineup::message::text
