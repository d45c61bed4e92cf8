#include "lineup/reading/reader.hpp"

#include <algorithm>
#include <utility>

#include "lineup/container/registry.hpp"
#include "lineup/layout/builder.hpp"
#include "lineup/layout/grid/row_keys.hpp"

namespace lineup::reading {
namespace {

using layout::Layout;
using layout::Shared;

// When each reading of a text is tried, counted from the text's own rank. Only the first dozen get
// a key, so a text's unlikely readings wait for the likeliest ones of the next texts.
namespace rank {
constexpr int cover = 0;       // As hide would have read it.
constexpr int first_flat = 1;  // As release 1 would have, and as --flat does.
constexpr int next_keys = 2;   // The step to each further way to know a table's rows.
constexpr int next_flat = 3;   // The step to each further flat reading.
constexpr int next_text = 3;   // The step to the next text, after one that had a list.
constexpr int merged = 5;      // Groups joined.
constexpr int flat_keys =
    6;  // A flat reading's rows by their keys: its header may be the right one.
constexpr int other_layout = 7;  // The file lost the name that told its layout.
constexpr int wrapped_file = 9;  // A sure container read as text, as release 1 did.
}  // namespace rank

// Every layout's parser on a larger text would take longer than all the other readings together.
constexpr std::size_t most_bytes_for_all_layouts = std::size_t{1} << 20;

template <typename Read>
std::optional<Error> fault_of(Read read) {
  try {
    read();
    return std::nullopt;
  } catch (const Error& error) {
    return error;
  }
}

bool is_a_file(const container::Text* text) {
  return text != nullptr && text->source != nullptr && container::holds_files(*text->source);
}

bool has_grouping(const Reading& reading, const Sizes& sizes) {
  return std::any_of(reading.groupings.begin(), reading.groupings.end(),
                     [&](const Groups& groups) { return groups.sizes() == sizes; });
}

}  // namespace

Reader::Reader(std::string_view bytes, ReadOptions options)
    : options_(std::move(options)), unwrapper_(bytes, options_.file_name, options_.encoding) {
  if (unwrapper_.file()->decoded) owed_left_ = max_flat_readings;
  plan(0, [this] { open_text(0, 0); });
  if (unwrapper_.file()->decoded && unwrapper_.at(0) != unwrapper_.file()) {
    TextReadings& file = readings_of(unwrapper_.file());
    plan(rank::wrapped_file, [this, &file] { read_flat(file, rank::wrapped_file, true); });
  }
}

void Reader::plan(int rank, Step step) {
  steps_.emplace(rank, std::move(step));
}

TextReadings& Reader::readings_of(const std::shared_ptr<const container::Text>& text) {
  for (TextReadings& known : texts_) {
    if (&known.text() == text.get()) return known;
  }
  return texts_.emplace_back(text, options_);
}

void Reader::open_text(std::size_t index, int rank) {
  const std::shared_ptr<const container::Text> found = unwrapper_.at(index);
  if (!found) return;
  TextReadings& text = readings_of(found);
  const std::size_t before = readings_.size();
  const auto went_on = std::make_shared<bool>(false);
  plan(rank + rank::cover, [=, this, &text] {
    read_cover(text, rank);
    // Each sheet or attachment gets its likeliest reading before any gets a second.
    plan(rank, [=, this] {
      *went_on = is_a_file(found.get()) && is_a_file(unwrapper_.at(index + 1).get());
      if (*went_on) open_text(index + 1, rank);
    });
  });
  plan(rank + rank::first_flat, [=, this, &text] {
    if (found != unwrapper_.file() || index == 0) read_flat(text, rank + rank::first_flat, true);
    if (*went_on) return;
    const int next = rank + (readings_.size() > before ? rank::next_text : 0);
    plan(next, [=, this] { open_text(index + 1, next); });
  });
}

void Reader::read_cover(TextReadings& text, int rank) {
  Parsed parsed;
  const auto fault = fault_of([&] { parsed = text.as_cover(); });
  if (&text.text() == unwrapper_.at(0).get()) cover_fault_ = fault;
  if (!options_.format && text.text().view().size() <= most_bytes_for_all_layouts) {
    plan(rank + rank::other_layout,
         [=, this, &text] { read_other_layouts(text, parsed.layout, rank + rank::other_layout); });
  }
  if (fault) return;
  offer_rows(text, parsed.document, rank);
  if (parsed.document->groups.size() < 2 || parsed.layout->flattens_by_lines) return;
  plan(rank + rank::merged, [=, this, &text] {
    offer_rows(text, layout::share(layout::merged(*parsed.document)), rank + rank::merged);
  });
}

void Reader::read_other_layouts(TextReadings& text, const Layout* done, int rank) {
  for (const Layout* layout : layout::layouts()) {
    if (layout == done) continue;
    Shared document;
    if (fault_of([&] { document = text.as(*layout, layout::Claim::name); }) || !document) continue;
    offer_rows(text, document, rank);
  }
}

void Reader::read_flat(TextReadings& text, int rank, bool first) {
  const bool owed = &text.text() == unwrapper_.file().get();
  Shared document;
  const auto fault =
      fault_of([&] { document = first ? text.as_flat().document : text.flat().next(); });
  if (owed && first) flat_fault_ = fault;
  if (owed) owed_left_ = document && owed_left_ > 0 ? owed_left_ - 1 : 0;
  if (!document) return;
  offer(text, document, nullptr, owed);
  plan(rank + rank::next_flat,
       [=, this, &text] { read_flat(text, rank + rank::next_flat, false); });
  if (document->tables.empty()) return;
  plan(rank + rank::flat_keys,
       [=, this, &text] { offer_rows(text, document, rank + rank::flat_keys); });
}

void Reader::offer_rows(const TextReadings& text, const Shared& document, int rank) {
  if (!options_.column.empty()) {
    offer(text, document, nullptr, false);
    return;
  }
  for (layout::KeyFinder& find : layout::receiver_keys(*document)) {
    plan(rank, [this, &text, document, find = std::move(find)] {
      if (const auto rows = find()) offer(text, document, rows->keys, false);
    });
    rank += rank::next_keys;
  }
}

void Reader::offer(const TextReadings& text, const Shared& document,
                   std::shared_ptr<const Texts> keys, bool owed) {
  // A first reading is given however short it is, so that "no message" can say what was read.
  const bool is_first = readings_.empty() && &text.text() == unwrapper_.file().get();
  if (document->slots.size() < layout::fewest_items && !is_first) return;
  Reading reading(groupings_of(document, std::move(keys)), owed);
  reading.document = document;
  reading.place = text.text().place;
  const container::Container* source = text.text().source;
  reading.unpacked = source != nullptr && !container::only_tidies(*source);
  std::size_t turn = 0;
  for (const Reading& known : readings_) {
    const bool may_be_dropped = !known.is_trusted(++turn) && reading.place.empty();
    if (may_be_dropped || !are_same_items(known.items(), reading.items())) continue;
    std::vector<Groups> fresh;
    for (const Groups& groups : reading.groupings) {
      const bool tried = has_grouping(known, groups.sizes());
      if (!tried || (owed && !known.owed && groups.is_flat())) fresh.push_back(groups);
    }
    if (fresh.empty()) return;
    reading.groupings = std::move(fresh);
  }
  readings_.push_back(std::move(reading));
}

const Reading* Reader::next() {
  while (given_ == readings_.size() && !steps_.empty()) {
    const Step step = std::move(steps_.extract(steps_.begin()).mapped());
    step();
  }
  return given_ < readings_.size() ? &readings_[given_++] : nullptr;
}

std::vector<std::string_view> Reader::texts() {
  std::vector<std::string_view> found{unwrapper_.file()->view()};
  for (std::size_t index = 0; const auto text = unwrapper_.at(index); ++index) {
    if (text != unwrapper_.file()) found.push_back(text->view());
  }
  return found;
}

std::optional<Error> Reader::fault() const {
  if (unwrapper_.fault()) return unwrapper_.fault();
  // A cover that is refused may still be a list of release 1, and the other way round.
  const bool no_flat = flat_fault_ || !unwrapper_.file()->decoded;
  if (cover_fault_ && no_flat) return cover_fault_;
  return std::nullopt;
}

Groups Reader::only_reading() {
  const auto text = unwrapper_.file()->decoded ? unwrapper_.file() : unwrapper_.at(0);
  if (!text) throw Error(Cause::no_items, "the file has no text", "give one with a list in it");
  TextReadings& readings = readings_of(text);
  const bool has_flat = !options_.format || layout::layout_of(*options_.format).propose != nullptr;
  return layout::groups_of((has_flat ? readings.as_flat() : readings.as_cover()).document);
}

}  // namespace lineup::reading
