#include "lineup/message/language/capitals.hpp"

#include <algorithm>
#include <string_view>

namespace lineup::message::language {
namespace {

// All of these numbers are part of the format.
constexpr std::uint32_t certain = 4096;
constexpr std::uint32_t at_an_opening = 4080;
constexpr std::uint32_t belief_total = 65536;
constexpr std::array<std::uint32_t, 5> first_beliefs{50000, 4000, 8000, 500, 3000};
/// This part of the first beliefs comes back after each word, since habits change.
constexpr std::uint32_t revival = 256;

constexpr std::u32string_view sentence_ends = U"\n.!?\u00A1\u00BF\u2026";
constexpr std::u32string_view possible_openers = U"\":\u00AB\u201C\u201E";

}  // namespace

Shape shape_of(std::span<const Character> word) {
  const auto capitals = static_cast<std::size_t>(
      std::count_if(word.begin(), word.end(), [](Character c) { return c.capital; }));
  if (capitals == 0) return small;
  if (capitals == 1 && word.front().capital) return initial;
  return capitals == word.size() ? all_capitals : mixed;
}

Capitals::Capitals(const Table& table) : table_(table), beliefs_(first_beliefs) {}

std::uint32_t Capitals::capital_share(std::span<const Character> word) const {
  const Trie& trie = table_.endings();
  int level = 0;
  std::size_t node = Trie::root;
  // The key is the word read backwards, between two strangers.
  for (std::size_t i = 0; i < word.size() + 2; ++i) {
    const bool edge = i == 0 || i > word.size();
    const auto entry = trie.find(node, edge ? stranger : word[word.size() - i].symbol);
    if (!entry) break;
    level = trie.value(*entry);
    node = trie.node_of(*entry);
    if (node == Trie::root) break;
  }
  return 16 * static_cast<std::uint32_t>(level) + 8;
}

std::array<std::uint32_t, shape_count> Capitals::weights(std::span<const Character> word) {
  // No sentence opens in "example.org".
  const Opening opening = after_dot_ ? Opening::no : opening_;
  const auto in_place = [&](std::uint32_t share) {
    if (opening == Opening::no) return share;
    return opening == Opening::yes ? at_an_opening : (share + certain) / 2;
  };
  // One letter can only be small or an initial.
  const std::uint32_t longer = word.size() > 1 ? 1 : 0;
  const auto row = [&](std::uint32_t share) {
    return std::array<std::uint32_t, shape_count>{certain - share, share, 12 * longer, 4 * longer};
  };
  const std::uint32_t share = capital_share(word);
  likelihoods_[careful] = row(in_place(share));
  likelihoods_[sentences_only] = row(in_place(share / 8 + 16));
  likelihoods_[never] = row(48);
  likelihoods_[every_word] = row(3900);
  likelihoods_[shouting] = {40, longer == 1 ? 40 : certain, certain * longer, 4 * longer};

  std::array<std::uint32_t, shape_count> sums{};
  for (std::size_t habit = 0; habit < habit_count; ++habit) {
    for (std::size_t shape = 0; shape < shape_count; ++shape) {
      sums[shape] += beliefs_[habit] * likelihoods_[habit][shape];
    }
  }
  return sums;
}

void Capitals::read_word(Shape shape) {
  std::array<std::uint64_t, habit_count> fits{};
  std::uint64_t total = 1;  // Not 0, even for a shape that has no weight.
  for (std::size_t habit = 0; habit < habit_count; ++habit) {
    fits[habit] = std::uint64_t{beliefs_[habit]} * likelihoods_[habit][shape];
    total += fits[habit];
  }
  for (std::size_t habit = 0; habit < habit_count; ++habit) {
    beliefs_[habit] = static_cast<std::uint32_t>(belief_total * fits[habit] / total) +
                      first_beliefs[habit] / revival;
  }
  opening_ = Opening::no;
}

void Capitals::read_other(char32_t point) {
  after_dot_ = point == '.';
  if (sentence_ends.find(point) != std::u32string_view::npos) {
    opening_ = Opening::yes;
  } else if (point >= '0' && point <= '9') {
    opening_ = Opening::no;
  } else if (opening_ == Opening::no && possible_openers.find(point) != std::u32string_view::npos) {
    opening_ = Opening::perhaps;
  }
}

}  // namespace lineup::message::language
