#include "lineup/message/text/model.hpp"

namespace lineup::message::text {
namespace {

constexpr std::uint64_t field(std::uint64_t record, unsigned lowest, unsigned bits) {
  return (record >> lowest) & ((std::uint64_t{1} << bits) - 1);
}

}  // namespace

Model::Model(std::string_view bytes) {
  const Records<4> counts(bytes, 4);
  ranks_ = {bytes, 256};
  symbols_ = {bytes, symbol_count};
  splits_ = {bytes, fork_count};
  nodes_ = {bytes, static_cast<std::size_t>(counts[0])};
  aliases_ = {bytes, static_cast<std::size_t>(counts[1])};
  contexts_ = {bytes, static_cast<std::size_t>(counts[2])};
  entries_ = {bytes, static_cast<std::size_t>(counts[3])};
  weights_ = {bytes, row_count * row_width};
  slots_ = {bytes, std::size_t{1} << slot_bits};
}

TrieNode Model::node(Word word) const {
  const std::uint64_t record = nodes_[word];
  return {.rank = static_cast<unsigned>(field(record, 31, 8)),
          .end = static_cast<Word>(field(record, 14, word_bits)),
          .subtree = mass(field(record, 7, 7)),
          .own = mass(field(record, 0, 7))};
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
  return {.first = start(at), .last = start(at + 1), .backoff = mass(field(contexts_[at], 22, 7))};
}

std::size_t Model::seek(const Followers& followers, Word word) const {
  return entries_.lower_bound(followers.first, followers.last, std::uint64_t{word} << 7);
}

}  // namespace lineup::message::text
