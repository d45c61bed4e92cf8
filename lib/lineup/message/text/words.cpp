#include "lineup/message/text/words.hpp"

#include <algorithm>

namespace lineup::message::text {
namespace {

unsigned pause_of(unsigned char symbol) {
  if (symbol == '.' || symbol == '?' || symbol == '!') return 2;
  return symbol == ',' || symbol == ';' || symbol == ':' ? 1 : 0;
}

Followers pair_followers(const Model& model, Word before, Word last) {
  return before == unknown ? Followers{} : model.followers(before, last);
}

/// Reads one context's entries in the order of the trie.
class Scan {
 public:
  Scan(const Model& model, const Followers& followers, Word from)
      : model_(model), followers_(followers), next_(model.seek(followers, from)) {}

  /// The mass of the words from the last `end` up to this one, given the shorter context's.
  std::uint64_t up_to(Word end, std::uint64_t shorter) {
    std::uint64_t sum = (shorter * followers_.backoff) >> mass_bits;
    for (; next_ < followers_.last; ++next_) {
      const Entry entry = model_.entry(next_);
      if (entry.word >= end) break;
      sum += entry.mass;
    }
    return sum;
  }

 private:
  const Model& model_;
  Followers followers_;
  std::size_t next_;
};

}  // namespace

void WordState::read(const Model& model, unsigned char symbol) {
  if (is_word_symbol(symbol)) {
    if (length == 0) run = 0;
    node = model.child(node, model.rank(symbol));
    ++length;
  } else {
    if (length > 0) end_word(model);
    pause = std::max(pause, pause_of(symbol));
    if (pause == 2) count = 0;
  }
  run = mix(run, symbol);
}

void WordState::end_word(const Model& model) {
  before = pause > 0 ? edge : last;
  last = model.meaning(node);
  aliases = static_cast<std::uint16_t>(2 * aliases + (last != unknown && last != node ? 1 : 0));
  strangers = static_cast<std::uint16_t>(2 * strangers + (last == unknown ? 1 : 0));
  if (pause > 0) opening = run;
  ++count;
  node = edge;
  length = 0;
  pause = 0;
  run = 0;
}

void WordState::look_ahead(const Model& model, std::vector<Branch>& branches) const {
  branches.clear();
  if (node == unknown) return;
  const bool paused = pause > 0;
  const Followers after_one = model.followers(unknown, last);
  const Followers after_two = pair_followers(model, before, last);
  Scan one(model, paused ? model.followers(unknown, edge) : after_one, node);
  Scan two(model, paused ? Followers{} : after_two, node);
  Scan one_across(model, paused ? after_one : Followers{}, node);
  Scan two_across(model, paused ? after_two : Followers{}, node);
  const auto add = [&](unsigned rank, Word end, std::uint64_t alone) {
    const std::uint64_t bigram = one.up_to(end, alone);
    const std::uint64_t across = paused ? two_across.up_to(end, one_across.up_to(end, alone)) : 0;
    branches.push_back({rank, {alone, bigram, two.up_to(end, bigram), across}});
  };
  const TrieNode here = model.node(node);
  add(0, node + 1, here.own);
  for (Word next = node + 1; next < here.end;) {
    const TrieNode child = model.node(next);
    add(child.rank, child.end, child.subtree);
    next = child.end;
  }
}

std::uint64_t WordState::stop_mass(const Model& model) const {
  WordState ended = *this;
  if (length > 0) ended.end_word(model);
  Scan one(model, model.followers(unknown, ended.last), edge);
  Scan two(model, pair_followers(model, ended.before, ended.last), edge);
  return two.up_to(edge + 1, one.up_to(edge + 1, model.node(edge).own));
}

}  // namespace lineup::message::text
