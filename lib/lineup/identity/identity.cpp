#include "lineup/identity/identity.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <span>

#include "lineup/base/memory.hpp"
#include "lineup/base/text_sort.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/error.hpp"
#include "lineup/identity/cards.hpp"

static_assert(UTF8PROC_VERSION_MAJOR * 100 + UTF8PROC_VERSION_MINOR >= 208,
              "identity needs Unicode 15.0, which came with utf8proc 2.8");

namespace lineup {
namespace {

// What each ASCII character becomes; 0 for one that is dropped.
constexpr auto ascii_identity = [] {
  std::array<char, 128> table{};
  for (const char kept : std::string_view("0123456789$+<=>^`|~")) table[kept] = kept;
  for (char letter = 'a'; letter <= 'z'; ++letter) table[letter] = table[letter - 32] = letter;
  return table;
}();

bool is_dropped(utf8proc_int32_t code) {
  const std::string_view category = category_of(static_cast<char32_t>(code));
  return category[0] == 'M' || category[0] == 'P' || category[0] == 'Z' ||
         (category[0] == 'C' && (category[1] == 'c' || category[1] == 'f'));
}

void append_folded(std::string& key, char32_t code) {
  if (!in_unicode_15(code)) {
    append_utf8(key, code);
    return;
  }
  constexpr auto options =
      static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD);
  constexpr utf8proc_int32_t dotless_i = 0x131;  // Its capital is I, which folds to i.
  std::array<utf8proc_int32_t, 18> parts;        // U+FDFA has the longest decomposition.
  int unused = 0;
  const auto count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code), parts.data(),
                                             parts.size(), options, &unused);
  for (const auto part : std::span(parts).first(count)) {
    if (!is_dropped(part)) append_utf8(key, part == dotless_i ? U'i' : part);
  }
}

// Folds the ASCII at the start of `item`, and returns the rest.
std::string_view append_ascii(std::string& key, std::string_view item) {
  std::array<char, 64> kept;
  const std::size_t limit = std::min(item.size(), kept.size());
  std::size_t read = 0;
  std::size_t size = 0;
  for (; read < limit && static_cast<unsigned char>(item[read]) < 0x80; ++read) {
    const char folded = ascii_identity[item[read]];
    kept[size] = folded;
    size += folded != 0 ? 1 : 0;
  }
  key.append(kept.data(), size);
  return item.substr(read);
}

Texts identities_of(const Texts& items) {
  Texts keys;
  keys.reserve(items.size(), items.bytes());
  std::string key;
  for (std::size_t index = 0; index < items.size(); ++index) {
    key.clear();
    append_identity(key, items[index]);
    keys.push_back(key);
  }
  if (auto codes = card_identities(keys)) return std::move(*codes);
  return keys;
}

}  // namespace

void append_identity(std::string& key, std::string_view item) {
  while (!item.empty()) {
    if (static_cast<unsigned char>(item[0]) < 0x80) {
      item = append_ascii(key, item);
      continue;
    }
    const Character next = first_character(item);
    if (next.size == 0) {
      throw Error(Cause::wrong_encoding, "an item is not valid UTF-8", "convert the list to UTF-8");
    }
    append_folded(key, next.code);
    item.remove_prefix(next.size);
  }
}

std::string identity(std::string_view item) {
  std::string key;
  append_identity(key, item);
  return key;
}

std::optional<std::uint32_t> Canon::find(std::string_view identity) const {
  const std::size_t index =
      first_not(0, identities.size(), [&](std::size_t at) { return identities[at] < identity; });
  if (index == identities.size() || identities[index] != identity) return std::nullopt;
  return static_cast<std::uint32_t>(index);
}

Canon canonicalize(const Texts& items) {
  const Texts keys = identities_of(items);
  const std::vector<SortedText> sorted = sort_texts(keys);
  Canon canon;
  canon.identities.reserve(keys.size(), keys.bytes());
  reserve_large(canon.counts, keys.size());
  reserve_large(canon.sequence, keys.size());
  canon.sequence.resize(keys.size());
  gather(
      sorted.size(), [&](std::size_t place) { return keys[sorted[place].index]; },
      [&](std::size_t place, std::string_view key) {
        if (!sorted[place].repeats_previous) {
          canon.identities.push_back(key);
          canon.counts.push_back(0);
        }
        ++canon.counts.back();
        canon.sequence[sorted[place].index] = static_cast<std::uint32_t>(canon.counts.size() - 1);
      });
  return canon;
}

}  // namespace lineup
