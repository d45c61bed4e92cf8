#include "lineup/search/mend.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "lineup/detail/items.hpp"
#include "lineup/list/prose.hpp"
#include "lineup/list/scan.hpp"
#include "lineup/search/spelling.hpp"

namespace lineup::search {
namespace {

constexpr std::uint32_t unknown = std::numeric_limits<std::uint32_t>::max();
constexpr std::size_t max_drafts = 8;

detail::Sequence identify(const list::Canon& canon, const list::Texts& items) {
  detail::Sequence ids(items.size());
  for (std::uint32_t i = 0; i < ids.size(); ++i) {
    ids[i] = canon.find(list::identity(items[i])).value_or(unknown);
    if (ids[i] != unknown) continue;
    // A card has the identity of its code only in a list of cards, as a list of one is.
    const list::Canon alone = list::canonicalize(detail::pick(items, {&i, 1}));
    ids[i] = canon.find(alone.identities[0]).value_or(unknown);
  }
  return ids;
}

// One entry for each copy of an identity that `ids` lacks.
std::vector<std::uint32_t> lacking(const list::Canon& canon, const detail::Sequence& ids) {
  std::vector<std::uint32_t> left = canon.counts;
  for (const auto id : ids) {
    if (id != unknown && left[id] > 0) --left[id];
  }
  std::vector<std::uint32_t> lacked;
  for (std::uint32_t id = 0; id < left.size(); ++id) lacked.insert(lacked.end(), left[id], id);
  return lacked;
}

std::vector<std::string> identities(const list::Canon& canon, const detail::Sequence& ids) {
  return detail::to_strings(detail::pick(canon.identities, ids));
}

// Gives each unknown item the identity of a lacking one that it resembles. The check will judge, so
// the resemblance may be slight.
std::vector<std::string> correct_spelling(const Lock& original, const list::Texts& received,
                                          detail::Sequence& ids) {
  const list::Canon& canon = original.carrier.canon;
  std::vector<std::size_t> places;
  std::vector<std::string> written;
  for (std::size_t at = 0; at < ids.size(); ++at) {
    if (ids[at] != unknown) continue;
    places.push_back(at);
    written.push_back(list::identity(received[at]));
  }
  const auto lacked = lacking(canon, ids);
  std::vector<std::string> mended;
  for (const Match& match : match_spellings(written, identities(canon, lacked), 0.6)) {
    const std::size_t at = places[match.written];
    ids[at] = lacked[match.wanted];
    mended.push_back("read " + list::in_quotes(received[at]) + " as " + original.name(ids[at]));
  }
  return mended;
}

// Of an item that occurs too often, drops the run of copies that starts after `kept_first` of them.
Draft drop_added(const list::Canon& canon, const list::Texts& received, const detail::Sequence& ids,
                 std::uint32_t kept_first, Draft draft) {
  std::vector<std::uint32_t> copies(canon.counts.size());
  for (const auto id : ids) {
    if (id != unknown) ++copies[id];
  }
  std::vector<std::uint32_t> kept(canon.counts.size());
  for (std::size_t at = 0; at < ids.size(); ++at) {
    const auto id = ids[at];
    if (id != unknown &&
        (copies[id] <= canon.counts[id] || kept[id] < std::min(kept_first, canon.counts[id]))) {
      ++kept[id];
      draft.sequence.push_back(id);
      continue;
    }
    if (id != unknown) --copies[id];
    draft.mended.push_back("ignored the added " + list::in_quotes(received[at]));
  }
  return draft;
}

std::vector<std::string_view> words_of(std::string_view text) {
  constexpr std::string_view breaks = " \t\r\n,;:.!?()\"";
  std::vector<std::string_view> words;
  for (std::size_t at = text.find_first_not_of(breaks); at < text.size();) {
    const std::size_t end = std::min(text.find_first_of(breaks, at), text.size());
    words.push_back(text.substr(at, end - at));
    at = text.find_first_not_of(breaks, end);
  }
  return words;
}

// By identity, the runs of up to three words that are no item and occur once in `text`.
std::map<std::string, std::string_view> stray_phrases(const list::Canon& canon,
                                                      std::string_view text) {
  const auto words = words_of(text);
  std::map<std::string, std::string_view> phrases;
  for (std::size_t first = 0; first < words.size(); ++first) {
    for (std::size_t last = first; last < std::min(first + 3, words.size()); ++last) {
      if (list::identity(words[first]).empty() || list::identity(words[last]).empty()) continue;
      const std::string_view phrase(words[first].begin(), words[last].end());
      const auto [entry, fresh] = phrases.emplace(list::identity(phrase), phrase);
      if (!fresh) entry->second = {};
    }
  }
  std::erase_if(phrases, [&](const auto& entry) {
    return entry.second.empty() || canon.find(entry.first).has_value();
  });
  return phrases;
}

}  // namespace

std::vector<Draft> mend(const Lock& original, const list::Texts& received) {
  const list::Canon& canon = original.carrier.canon;
  detail::Sequence ids = identify(canon, received);
  Draft start{.mended = correct_spelling(original, received, ids)};
  const auto lacked = lacking(canon, ids);
  if (lacked.size() > 1) return {};
  if (!lacked.empty()) start.missing = lacked.front();

  std::vector<Draft> drafts;
  for (std::uint32_t kept_first = 0; kept_first < max_drafts; ++kept_first) {
    Draft draft = drop_added(canon, received, ids, kept_first, start);
    if (drafts.empty() || draft.sequence != drafts.back().sequence)
      drafts.push_back(std::move(draft));
  }
  return drafts;
}

list::Texts find_misspelt_items(const Lock& original, std::string_view text) {
  constexpr std::size_t max_text_bytes = 1 << 20;
  const list::Canon& canon = original.carrier.canon;
  list::Texts spellings = *original.items;
  if (text.size() <= max_text_bytes) {
    const auto found = detail::pick(spellings, list::find_items(text, spellings));
    const auto phrases = stray_phrases(canon, text);
    std::vector<std::string> written;
    written.reserve(phrases.size());
    for (const auto& entry : phrases) written.push_back(entry.first);
    const auto wanted = identities(canon, lacking(canon, identify(canon, found)));
    for (const Match& match : match_spellings(written, wanted, 0.4)) {
      spellings.push_back(phrases.at(written[match.written]));
    }
  }
  return detail::pick(spellings, list::find_items(text, spellings));
}

}  // namespace lineup::search
