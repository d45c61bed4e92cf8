#include "lineup/layout/grid/key_tally.hpp"

#include <algorithm>
#include <bit>

#include "lineup/base/hash.hpp"
#include "lineup/base/memory.hpp"
#include "lineup/base/scan.hpp"
#include "lineup/identity/cell_value.hpp"
#include "lineup/identity/identity.hpp"
#include "lineup/layout/grid/cell_kinds.hpp"

namespace lineup::layout {
namespace {

bool is_small_integer(std::string_view cell) {
  constexpr std::size_t most_digits = 9;
  return !cell.empty() && cell.size() <= most_digits && cell[0] != '0' &&
         std::all_of(cell.begin(), cell.end(), is_digit);
}

bool is_safe_text(std::string_view cell, std::string_view identity) {
  if (means_nothing(identity) || !truth_of(identity).empty()) return false;
  // JSON in a cell is written in many ways.
  const bool nested = cell.starts_with('{') || (cell.starts_with('[') && cell.ends_with(']'));
  return !nested && !written_number(cell) && !written_moment(cell) && !loses_its_value(cell);
}

}  // namespace

HashSet::HashSet(std::size_t most) {
  const std::size_t size = std::bit_ceil(most + most / 2 + 1);
  reserve_large(slots_, size);
  slots_.resize(size);
}

bool HashSet::insert(std::uint64_t hash) {
  const std::uint64_t mark = hash == 0 ? 1 : hash;
  const std::size_t mask = slots_.size() - 1;
  auto at = static_cast<std::size_t>(hash & mask);
  while (slots_[at] != 0 && slots_[at] != mark) at = (at + 1) & mask;
  return std::exchange(slots_[at], mark) == 0;
}

std::size_t different_texts(const Texts& texts) {
  HashSet seen(texts.size());
  std::size_t count = 0;
  for (std::size_t at = 0; at < texts.size(); ++at)
    count += seen.insert(hash_text(texts[at])) ? 1 : 0;
  return count;
}

void KeyTally::add(std::string_view cell) {
  cell = trim(cell);
  identity_.clear();
  append_identity(identity_, cell);
  const std::uint64_t hash = hash_text(identity_);
  ++cells_;
  bytes_ += identity_.size();
  hashes_ += hash;
  if (is_small_integer(cell)) {
    ++integers_;
  } else if (!is_safe_text(cell, identity_)) {
    ++unsafe_;
  }
  repeats_ += seen_.insert(hash) ? 0 : 1;
}

}  // namespace lineup::layout
