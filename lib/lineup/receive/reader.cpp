#include "lineup/receive/reader.hpp"

#include <algorithm>
#include <utility>

#include "lineup/container/registry.hpp"
#include "lineup/layout/builder.hpp"
#include "lineup/layout/rows/row_keys.hpp"

namespace lineup::receive {
namespace {

using layout::DocumentPtr;
using layout::Layout;

// When each reading of a text is tried, counted from the text's own rank. Only the first dozen get
// a key, so a text's unlikely readings wait for the likeliest ones of the next texts.
namespace rank {
constexpr int cover = 0;         // As hide would have read it.
constexpr int first_flat = 1;    // As release 1 would have, and as --flat does.
constexpr int next_keys = 2;     // The step to each further way to know a table's rows.
constexpr int next_flat = 3;     // The step to each further flat reading.
constexpr int next_text = 3;     // The step to the next text, after one that had a list.
constexpr int merged = 5;        // Groups joined.
constexpr int flat_keys = 6;     // A flat reading's rows by key: its header may be the right one.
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

bool has_equals(const container::Text* text) {
  return text != nullptr && text->source != nullptr && container::gives_equals(*text->source);
}

}  // namespace

Reader::Reader(std::string_view bytes, ReadOptions options, const Edition& edition)
    : options_(std::move(options)),
      unwrapper_(bytes, options_.file_name, options_.encoding, edition) {
  if (unwrapper_.file()->decoded) release_1_readings_left_ = max_flat_readings;
  plan(0, OpenText{0});
  if (unwrapper_.file()->decoded && unwrapper_.at(0) != unwrapper_.file()) {
    plan(rank::wrapped_file, ReadFlat{&readings_of(unwrapper_.file()), true});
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

// That a guess at a text breaks some syntax says nothing about the file.
void Reader::note_fault(const container::Text& text, const Error& fault) {
  const bool is_guess = text.doubt > container::doubt::none ||
                        (text.source != nullptr && !container::gives_equals(*text.source));
  if (fault.cause() != Cause::limit && (is_guess || fault.cause() != Cause::malformed)) return;
  const std::string where = text.place.empty() ? "" : "in " + text.place + ", ";
  unparsed_.push_back({{fault.cause(), where + fault.what(), fault.hint()}, text.standing});
}

void Reader::take(const OpenText& step, int rank) {
  const std::shared_ptr<const container::Text> found = unwrapper_.likeliest(step.index);
  if (!found) return;
  OpenedText& opened =
      opened_.emplace_back(OpenedText{&readings_of(found), step.index, rank, readings_.size()});
  plan(rank + rank::cover, ReadCover{&opened});
  plan(rank + rank::first_flat, FinishText{&opened});
}

void Reader::take(const ReadCover& step, int rank) {
  TextReadings& text = *step.opened->text;
  Parsed parsed;
  const auto fault = fault_of([&] { parsed = text.as_cover(); });
  if (&text.text() == unwrapper_.at(0).get()) cover_fault_ = fault;
  const bool is_large = text.text().view().size() > most_bytes_for_all_layouts;
  // Such a file can have been sent only as plain text, with its rows known in the usual way. Each
  // other way would put off its refusal by a pass over all its cells.
  if (is_large && fault && fault->cause() == Cause::limit && text.text().place.empty()) {
    row_keys_left_ = 1;
  }
  if (!options_.format && !is_large) {
    plan(rank + rank::other_layout, ReadOtherLayouts{&text, parsed.layout});
  }
  if (fault) {
    note_fault(text.text(), *fault);
  } else {
    covers_.insert(parsed.document);
    take(OfferRows{&text, parsed.document}, rank);
    if (parsed.document->groups.size() >= 2 && !parsed.layout->flattens_by_lines) {
      plan(rank + rank::merged, MergeGroups{&text, parsed.document});
    }
  }
  plan(rank, OpenNextFile{step.opened});
}

// Each sheet or attachment gets its likeliest reading before any gets a second.
void Reader::take(const OpenNextFile& step, int rank) {
  OpenedText& opened = *step.opened;
  opened.next_is_open =
      has_equals(&opened.text->text()) && has_equals(unwrapper_.likeliest(opened.index + 1).get());
  if (opened.next_is_open) take(OpenText{opened.index + 1}, rank);
}

void Reader::take(const FinishText& step, int rank) {
  const OpenedText& opened = *step.opened;
  // The flat readings of a file that is surely a container are planned already.
  if (&opened.text->text() != unwrapper_.file().get() || opened.index == 0) {
    take(ReadFlat{opened.text, true}, rank);
  }
  if (opened.next_is_open) return;
  const bool had_list = readings_.size() > opened.readings_before;
  plan(opened.rank + (had_list ? rank::next_text : 0), OpenText{opened.index + 1});
}

void Reader::take(const MergeGroups& step, int rank) {
  take(OfferRows{step.text, layout::share(layout::merged(*step.document))}, rank);
}

void Reader::take(const ReadOtherLayouts& step, int rank) {
  for (const Layout* layout : layout::layouts()) {
    if (layout == step.done) continue;
    DocumentPtr document;
    const auto fault =
        fault_of([&] { document = step.text->as(*layout, layout::FormatSource::name); });
    if (!fault && document) take(OfferRows{step.text, document}, rank);
  }
}

void Reader::take(const ReadFlat& step, int rank) {
  TextReadings& text = *step.text;
  const bool by_release_1 = &text.text() == unwrapper_.file().get();
  DocumentPtr document;
  const auto fault =
      fault_of([&] { document = step.first ? text.as_flat().document : text.flat().next(); });
  if (by_release_1) {
    if (step.first) flat_fault_ = fault;
    release_1_readings_left_ =
        document && release_1_readings_left_ > 0 ? release_1_readings_left_ - 1 : 0;
  }
  if (!document) return;
  offer(text, document, nullptr, by_release_1);
  plan(rank + rank::next_flat, ReadFlat{&text, false});
  if (!document->tables.empty()) plan(rank + rank::flat_keys, OfferRows{&text, document});
}

void Reader::take(const OfferRows& step, int rank) {
  if (!options_.column.empty()) {
    offer(*step.text, step.document, nullptr, false);
    return;
  }
  for (layout::KeyFinder& find : layout::receiver_keys(*step.document, step.text->text().edition)) {
    plan(rank, FindRowKeys{step.text, step.document, std::move(find)});
    rank += rank::next_keys;
  }
}

void Reader::take(const FindRowKeys& step, int /*rank*/) {
  if (row_keys_left_ == 0) return;
  if (const auto rows = step.find()) {
    --row_keys_left_;
    offer(*step.text, step.document, rows->keys, false);
  }
}

void Reader::offer(const TextReadings& text, const DocumentPtr& document,
                   std::shared_ptr<const Texts> keys, bool tried_by_release_1) {
  // A first reading is given however short it is, so that "no message" can say what was read.
  const bool is_first = readings_.empty() && &text.text() == unwrapper_.file().get();
  if (document->slots.size() < layout::fewest_items && !is_first) return;
  Reading reading(groupings_of(document, std::move(keys)), tried_by_release_1);
  reading.document = document;
  reading.text = &text.text();
  reading.is_cover = covers_.contains(document);
  reading.place = text.text().place;
  const container::Container* source = text.text().source;
  reading.unpacked = source != nullptr && !container::only_tidies(*source);
  reading.trusted =
      tried_by_release_1 || reading.place.empty() || readings_.size() < trusted_readings;
  reading.mended = text.text().edition.is_newest();
  // What only the newest edition finds comes late, so a short list's check would never suffice.
  if (reading.mended && !reading.trusted && text.text().doubt <= container::doubt::some &&
      trusted_texts_.size() < trusted_mended_texts) {
    reading.trusted = trusted_texts_.insert(&text).second;
  }
  for (const Reading& known : readings_) {
    const bool may_be_dropped = !known.trusted && reading.trusted;
    if (may_be_dropped || !are_same_items(known.items(), reading.items())) continue;
    std::vector<Groups> fresh;
    for (const Groups& groups : reading.groupings) {
      const bool tried = has_grouping(known, groups.sizes());
      if (!tried || (tried_by_release_1 && !known.tried_by_release_1 && groups.is_flat()))
        fresh.push_back(groups);
    }
    if (fresh.empty()) return;
    reading.groupings = std::move(fresh);
  }
  readings_.push_back(std::move(reading));
}

const Reading* Reader::next() {
  while (given_ == readings_.size() && !steps_.empty()) {
    const auto first = steps_.extract(steps_.begin());
    // Each step is a guess, so its fault must not keep the others from their turn.
    const auto fault = fault_of(
        [&] { std::visit([&](const auto& step) { take(step, first.key()); }, first.mapped()); });
    if (fault && fault->cause() == Cause::limit) note_fault(*unwrapper_.file(), *fault);
  }
  return given_ < readings_.size() ? &readings_[given_++] : nullptr;
}

std::vector<std::shared_ptr<const container::Text>> Reader::all_texts() {
  std::vector<std::shared_ptr<const container::Text>> found;
  while (auto text = unwrapper_.at(found.size())) found.push_back(std::move(text));
  return found;
}

std::vector<std::string_view> Reader::texts() {
  std::vector<std::string_view> found{unwrapper_.file()->view()};
  for (const auto& text : all_texts()) {
    if (text != unwrapper_.file()) found.push_back(text->view());
  }
  return found;
}

std::vector<container::Unread> Reader::unread() const {
  std::vector<container::Unread> parts = unwrapper_.unread();
  parts.insert(parts.end(), unparsed_.begin(), unparsed_.end());
  return parts;
}

std::optional<Error> Reader::fault() const {
  if (unwrapper_.fault()) return unwrapper_.fault();
  // A cover that is refused may still be a list of release 1, and the other way round.
  const bool no_flat = flat_fault_ || !unwrapper_.file()->decoded;
  if (cover_fault_ && (no_flat || cover_fault_->cause() == Cause::limit)) return cover_fault_;
  return std::nullopt;
}

Groups Reader::only_reading() {
  const auto text = unwrapper_.file()->decoded ? unwrapper_.file() : unwrapper_.at(0);
  if (!text) throw Error(Cause::no_items, "the file has no text", "give one with a list in it");
  TextReadings& readings = readings_of(text);
  const bool has_flat = !options_.format || layout::layout_of(*options_.format).propose != nullptr;
  return layout::groups_of((has_flat ? readings.as_flat() : readings.as_cover()).document);
}

}  // namespace lineup::receive
