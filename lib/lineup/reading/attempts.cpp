#include "lineup/reading/attempts.hpp"

#include <algorithm>
#include <utility>

#include "lineup/container/quoting.hpp"
#include "lineup/layout/grid/row_keys.hpp"
#include "lineup/reading/mend.hpp"
#include "lineup/reading/transcript.hpp"

namespace lineup::reading {
namespace {

// No one scans or types a longer list.
constexpr std::size_t most_transcribed_bytes = std::size_t{1} << 20;

Texts lines_in(std::string_view text) {
  Texts lines;
  for (container::Lines rest(text); const auto line = rest.next();) lines.push_back(line->text);
  return lines;
}

// Whether the same sequences are orders of both.
bool have_same_orders(const Groups& a, const Groups& b) {
  if (a.sizes() != b.sizes()) return false;
  if (&a.canon() == &b.canon()) return true;
  if (a.canon().counts != b.canon().counts || a.canon().identities != b.canon().identities)
    return false;
  return a.is_flat() || a.canon().sequence == b.canon().sequence;
}

// Correcting the spelling of every item of another list would take long, and find nothing.
bool resembles(const Original& original, const Texts& received) {
  constexpr std::size_t one_in = 10;
  return known_items(original.groupings[0], received) * one_in >= original.items().size();
}

// The cells of a table's column that has the name of the original's key column.
std::optional<Texts> same_column(const Original& original, const Reading& reading) {
  if (original.column.empty() || !reading.document || reading.document->tables.empty()) return {};
  try {
    return layout::by_column(*reading.document, original.column).items;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<Sighting> fullest_transcript(const std::deque<Sighting>& sightings) {
  const auto fewer = [](const Sighting& a, const Sighting& b) {
    return a.found.size() < b.found.size();
  };
  const auto fullest = std::max_element(sightings.begin(), sightings.end(), fewer);
  if (fullest == sightings.end() || fullest->text.size() > most_transcribed_bytes) return {};
  std::vector<Transcript> transcripts =
      transcripts_of(fullest->original->groupings[0], lines_in(fullest->text));
  if (transcripts.empty()) return {};
  return Sighting{fullest->original, fullest->text, std::move(transcripts[0].items)};
}

scheme::KeyedOrders* Attempts::keyed_for(const Groups& groups) {
  for (scheme::KeyedOrders& keyed : keyed_) {
    if (have_same_orders(keyed.orders().groups(), groups)) return &keyed;
  }
  scheme::Orders orders(groups);
  if (orders.count() < seal::min_orders) return nullptr;
  return &keyed_.emplace_back(std::move(orders), *options_);
}

bool Attempts::add(const Groups& groups, Draft draft, bool owed) {
  scheme::KeyedOrders* keyed = keyed_for(groups);
  if (keyed == nullptr) return false;
  owed = owed && groups.is_flat() && draft.missing.size() < 2;
  bool known = false;
  for (Attempt& attempt : attempts_) {
    if (attempt.keyed != keyed || attempt.draft.missing != draft.missing ||
        attempt.draft.sequence != draft.sequence) {
      continue;
    }
    attempt.owed = attempt.owed || owed;
    known = true;
  }
  if (known) return false;
  attempts_.push_back({keyed, draft, scheme::From::top, owed});
  attempts_.push_back({keyed, std::move(draft), scheme::From::bottom, owed});
  return true;
}

void Attempts::add_readings(const std::vector<const Reading*>& readings) {
  for (const Reading* reading : readings) {
    for (const Groups& groups : reading->groupings) {
      add(groups, {.sequence = groups.canon().sequence}, reading->owed);
    }
  }
}

void Attempts::add_mended(const Original& original, const Texts& received, bool owed) {
  for (const Groups& groups : original.groupings) {
    for (Draft& draft : mend(groups, received)) add(groups, std::move(draft), owed);
  }
}

void Attempts::add_transcribed(const Original& original, const Texts& lines) {
  for (const Transcript& transcript : transcripts_of(original.groupings[0], lines)) {
    for (const Groups& groups : original.groupings) {
      for (Draft& draft : mend(groups, transcript.items)) {
        draft.mended.insert(draft.mended.begin(), transcript.mended.begin(),
                            transcript.mended.end());
        // A draft with nothing mended is not tried as it stands.
        if (draft.mended.empty())
          draft.mended.emplace_back("took each item from the lines it is on");
        add(groups, std::move(draft), false);
      }
    }
  }
}

void Attempts::add_mended(const std::vector<Original>& originals,
                          const std::vector<const Reading*>& readings,
                          const std::deque<Sighting>& sightings, Clock::time_point deadline) {
  // A list shows its misspelt and added items, so it tells more than the search of a text does.
  for (const Original& original : originals) {
    for (const Reading* reading : readings) {
      const bool owed = original.owed && reading->owed;
      if (!owed && Clock::now() >= deadline) continue;
      if (owed || resembles(original, reading->items()))
        add_mended(original, reading->items(), owed);
      if (const auto cells = same_column(original, *reading)) add_mended(original, *cells, false);
    }
  }
  for (const Sighting& sighting : sightings) {
    const Original& original = *sighting.original;
    if (!sighting.owed && (Clock::now() >= deadline || !resembles(original, sighting.found)))
      continue;
    add_mended(original, find_misspelt_items(original.groupings[0], sighting.text), sighting.owed);
    add_mended(original, sighting.found, sighting.owed);
  }
  for (const Sighting& sighting : sightings) {
    if (Clock::now() >= deadline || sighting.text.size() > most_transcribed_bytes) continue;
    add_transcribed(*sighting.original, lines_in(sighting.text));
  }
}

}  // namespace lineup::reading
