#include "lineup/message/language/history.hpp"

#include <algorithm>

namespace lineup::message::language {
namespace {

/// 2^(24 - i / 8), rounded.
constexpr std::array<std::uint32_t, one_bit> first_weights{16777216, 15384775, 14107901, 12937002,
                                                           11863283, 10878679, 9975792,  9147842};
/// What costs this much has the weight 1, as has all that costs more.
constexpr int max_cost = 24 * one_bit;

std::uint32_t weight(int cost) {
  const auto limited = static_cast<unsigned>(std::clamp(cost, 0, max_cost));
  return first_weights[limited % one_bit] >> (limited / one_bit);
}

}  // namespace

History::History(const Table& table)
    : table_(table), line_end_(table.look_up('\n').symbol), space_(table.look_up(' ').symbol) {
  read(line_end_);
}

int History::read(Symbol symbol) {
  if (table_.is_mark(symbol)) return table_.contexts().value(symbol);
  const int cost = append(symbol);
  // So the first word of a line shares the contexts of all other words.
  if (symbol == line_end_) append(space_);
  return cost;
}

int History::append(Symbol symbol) {
  const Trie& trie = table_.contexts();
  const auto before = contexts_;
  const std::size_t count_before = count_;
  count_ = 0;
  const auto follow = [&](std::size_t entry) {
    contexts_[count_] = static_cast<std::uint16_t>(trie.node_of(entry));
    count_ += contexts_[count_] != Trie::root ? 1 : 0;
    return trie.value(entry);
  };
  int cost = follow(symbol);
  for (std::size_t i = 0; i < count_before; ++i) {
    const auto entry = trie.find(before[i], symbol);
    cost = entry ? follow(*entry) : cost + table_.backoff(before[i]);
  }
  return cost;
}

const std::vector<std::uint32_t>& History::weights() {
  const Trie& trie = table_.contexts();
  const std::size_t symbols = table_.symbol_count();
  costs_.resize(symbols);
  weights_.resize(symbols);
  // Costs are kept less the backoffs so far, so that a context touches only its own entries.
  int backoffs = 0;
  for (std::size_t symbol = 0; symbol < symbols; ++symbol) costs_[symbol] = trie.value(symbol);
  for (std::size_t i = 0; i < count_; ++i) {
    backoffs += table_.backoff(contexts_[i]);
    for (std::size_t entry = trie.begin(contexts_[i]); entry < trie.end(contexts_[i]); ++entry) {
      costs_[trie.symbol(entry)] = trie.value(entry) - backoffs;
    }
  }
  for (std::size_t symbol = 0; symbol < symbols; ++symbol) {
    weights_[symbol] = weight(costs_[symbol] + backoffs);
  }
  for (std::size_t mark = table_.first_mark(); mark < table_.end_of_marks(); ++mark) {
    weights_[mark] = weight(trie.value(mark));
  }
  return weights_;
}

}  // namespace lineup::message::language
