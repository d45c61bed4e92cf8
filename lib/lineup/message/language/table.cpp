#include "lineup/message/language/table.hpp"

#include <bit>

namespace lineup::message::language {

Trie::Trie(std::string_view& bytes, std::size_t symbol_width) {
  const Numbers counts(bytes, 2, 2);
  const std::size_t entries = counts[0];
  const std::size_t blocks = (entries + block - 1) / block;
  node_count_ = counts[1];
  symbols_ = Numbers(bytes, entries, symbol_width);
  values_ = Numbers(bytes, entries, 1);
  flags_ = Numbers(bytes, blocks, 4);
  ranks_ = Numbers(bytes, blocks, 2);
  firsts_ = Numbers(bytes, node_count_ + 1, 2);
}

std::size_t Trie::node_of(std::size_t entry) const {
  // The entry's own flag becomes the highest bit, and the later ones drop out.
  const std::uint32_t flags = flags_[entry / block] << (block - 1 - entry % block);
  if (flags >> (block - 1) == 0) return root;
  return ranks_[entry / block] + static_cast<std::size_t>(std::popcount(flags));
}

Table::Table(std::string_view bytes) {
  const Numbers counts(bytes, 3, 2);
  ends_letters_ = 1 + counts[0];
  ends_marks_ = ends_letters_ + counts[1];
  ends_rest_ = ends_marks_ + counts[2];
  const std::size_t symbol_width = ends_rest_ <= 256 ? 1 : 2;
  points_ = Numbers(bytes, ends_rest_ - 1, 2);
  capitals_ = Numbers(bytes, counts[0], 2);
  contexts_ = Trie(bytes, symbol_width);
  backoffs_ = Numbers(bytes, contexts_.node_count(), 1);
  endings_ = Trie(bytes, symbol_width);
}

Character Table::look_up(char32_t point) const {
  const auto at = [](std::size_t index) { return static_cast<Symbol>(index + 1); };
  const std::size_t letters = ends_letters_ - 1;
  if (const auto index = points_.find(0, letters, point)) return {at(*index)};
  if (const auto index = points_.find(ends_marks_ - 1, ends_rest_ - 1, point)) return {at(*index)};
  if (const auto index = points_.find(letters, ends_marks_ - 1, point)) return {at(*index)};
  for (std::size_t index = 0; index < letters; ++index) {
    if (capitals_[index] == point) return {at(index), true};
  }
  return {};
}

std::string_view table_in(std::string_view file, std::size_t index) {
  std::string_view rest = file;
  const std::size_t count = Numbers(rest, 1, 4)[0];
  const Numbers starts(rest, count + 1, 4);
  return file.substr(starts[index], starts[index + 1] - starts[index]);
}

}  // namespace lineup::message::language
