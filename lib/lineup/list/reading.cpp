#include "lineup/list/reading.hpp"

#include <algorithm>
#include <functional>

#include "lineup/error.hpp"
#include "lineup/list/cards.hpp"
#include "lineup/list/convert.hpp"
#include "lineup/list/encoding.hpp"
#include "lineup/list/identity.hpp"
#include "lineup/list/layout.hpp"
#include "lineup/list/memory.hpp"
#include "lineup/list/prose.hpp"
#include "lineup/list/recognise.hpp"
#include "lineup/list/records.hpp"
#include "lineup/list/scan.hpp"
#include "lineup/list/unicode.hpp"

namespace lineup::list {
namespace {

using Order = std::span<const std::uint32_t>;

// A file as it was given. Layouts point into its text.
struct Source {
  Decoded decoded;
  ReadOptions options;
};

// Tells readings apart by the identities of their items.
std::uint64_t fingerprint(const Texts& items) {
  std::uint64_t hash = items.size();
  std::string key;
  for (std::size_t index = 0; index < items.size(); ++index) {
    key.clear();
    append_identity(key, items[index]);
    hash = hash * 0x9E3779B97F4A7C15 + std::hash<std::string>()(key);
  }
  return hash;
}

// The first place at which `found` is not items[order[place]], if there is one.
std::optional<std::size_t> first_difference(const Texts& found, const Texts& items, Order order,
                                            bool as_codes) {
  const std::size_t common = std::min(found.size(), order.size());
  std::size_t first = common;
  const auto item_at = [&](std::size_t place) { return items[order[place]]; };
  gather(common, item_at, [&](std::size_t place, std::string_view item) {
    if (first < place || found[place] == item || identity(found[place]) == identity(item)) return;
    if (!as_codes || card_code(item) != found[place]) first = place;
  });
  if (first < common) return first;
  if (found.size() == order.size()) return std::nullopt;
  return std::min(common, order.size() - 1);
}

// Throws unless a receiver with these options finds the items in `bytes`.
void read_back(std::string_view bytes, const ReadOptions& options, const Texts& items, Order order,
               Format format, Receiver receiver) {
  std::size_t place = 0;
  std::string cause;
  try {
    Reader reader(bytes, options);
    const std::size_t tries = receiver == Receiver::takes_first_reading ? 1 : Reader::max_readings;
    for (std::size_t count = 0; count < tries; ++count) {
      const std::optional<Reading> reading = reader.next();
      if (!reading) break;
      const auto difference =
          first_difference(reading->items(), items, order, format == Format::cards);
      if (!difference) return;
      place = std::max(place, *difference);
    }
  } catch (const Error& error) {
    cause = std::string(" (") + error.what() + ")";
  }
  const std::string name(format_name(format));
  const bool misnamed = !options.file_name.empty();
  throw Error(
      ErrorCode::bad_input,
      "a receiver would not find the item " + in_quotes(items[order[place]]) + " in its place in " +
          (misnamed ? "a file named " + in_quotes(options.file_name) : "the format " + name) +
          cause,
      misnamed ? "give the file a name that suits the format " + name
               : "change that item, or write another layout with --as");
}

// The likeliest reading of a file in two encodings; one without items for any other file.
Layout read_as_mixed(const Source& source) {
  auto mixed = source.decoded.as_mixed();
  if (!mixed) return {};
  const auto text = std::make_shared<const std::string>(std::move(*mixed));
  const std::vector<Candidate> candidates = recognise(*text, source.options);
  Layout layout = candidates.empty() ? Layout{} : candidates[0].read();
  if (!layout.own_text) layout.own_text = text;
  return layout;
}

std::string write_prose(const Source& source, const Texts& items, Order order,
                        std::string_view letter) {
  // --encoding is about the list, and applies to a template only if that needs it too.
  const Decoded decoded(letter,
                        valid_utf8_size(letter) == letter.size() ? "" : source.options.encoding);
  return decoded.encode(fill_template(decoded.text(), items, order));
}

}  // namespace

struct Reading::State {
  std::shared_ptr<const Source> source;
  Layout layout;
};

struct Reader::State {
  std::shared_ptr<const Source> source;
  std::vector<Candidate> candidates{};
  std::size_t tried = 0;
  std::size_t given = 0;
  std::shared_ptr<const Reading::State> first{};  // Kept until its fingerprint is needed.
  std::vector<std::uint64_t> fingerprints{};
};

const Texts& Reading::items() const {
  return state_->layout.items;
}

ListSummary Reading::summary() const {
  const Layout& layout = state_->layout;
  return {.format = layout.format,
          .layout = layout.name,
          .encoding = state_->source->decoded.description(),
          .fixed = layout.fixed_lines(),
          .first_item = std::string(items()[0]),
          .last_item = std::string(items()[items().size() - 1])};
}

std::vector<std::string> Reading::warnings(const WriteOptions& options) const {
  const Layout& layout = state_->layout;
  std::vector<std::string> warnings =
      column_warnings(layout, state_->source->options.column.empty());
  warnings.insert(warnings.end(), layout.warnings.begin(), layout.warnings.end());
  if (options.format && options.format != layout.format) {
    for (std::string& warning : conversion_warnings(layout, *options.format))
      warnings.push_back(std::move(warning));
  }
  return warnings;
}

std::string Reading::write(Order order, const WriteOptions& options, Receiver receiver) const {
  const Source& source = *state_->source;
  const Layout& layout = state_->layout;
  if (options.prose_template) return write_prose(source, items(), order, *options.prose_template);

  const Format format = options.format.value_or(layout.format);
  const bool has_columns = format == Format::csv || format == Format::tsv || format == Format::json;
  if (!source.options.column.empty() && !has_columns) {
    throw Error(ErrorCode::usage,
                "the format " + std::string(format_name(format)) + " has no columns for --column",
                "use --as csv, tsv or json, or leave out --column");
  }
  std::string bytes = source.decoded.encode(
      format == layout.format ? layout.rearranged(order) : convert(layout, order, format));
  if (order.empty()) return bytes;

  // The output may arrive under its name or through a pipe.
  ReadOptions received = source.options;
  received.file_name.clear();
  if (receiver == Receiver::tries_every_reading || format != layout.format) received.format.reset();
  read_back(bytes, received, items(), order, format, receiver);
  if (!received.format && format_of_name(options.file_name)) {
    received.file_name = options.file_name;
    read_back(bytes, received, items(), order, format, receiver);
  }
  return bytes;
}

Reader::Reader(std::string_view bytes, const ReadOptions& options)
    : state_(std::make_shared<State>(State{
          std::make_shared<const Source>(Source{Decoded(bytes, options.encoding), options})})) {}

std::string_view Reader::text() const {
  return state_->source->decoded.text();
}

std::vector<std::string> Reader::notes() const {
  const Decoded& decoded = state_->source->decoded;
  if (!decoded.guessed()) return {};
  return {"the list is not valid UTF-8 at " + decoded.first_stray_byte() +
          ", so it was read as Windows-1252; --encoding names another"};
}

std::optional<Reading> Reader::next() {
  // Fewer items have too few orders for a check, and so cannot be what a later reading is for.
  constexpr std::size_t fewest_items = 10;
  constexpr std::size_t most_tries = 40;
  State& state = *state_;
  const auto give = [&](Layout layout) {
    ++state.given;
    return std::make_shared<const Reading::State>(Reading::State{state.source, std::move(layout)});
  };
  if (state.given == 0) {
    state.candidates = recognise(text(), state.source->options);
    if (state.source->decoded.guessed() && !state.candidates.empty()) {
      state.candidates.insert(state.candidates.begin() + 1,
                              {0, [source = state.source] { return read_as_mixed(*source); }});
    }
    state.tried = 1;
    Layout layout = state.candidates.empty() ? Layout{} : state.candidates[0].read();
    if (layout.slots.empty()) {
      const std::optional<Format> format = state.source->options.format;
      throw Error(ErrorCode::bad_input,
                  "the list has no items" +
                      (format ? " in the format " + std::string(format_name(*format)) : ""),
                  format ? "leave out --format" : "give a list such as one item on each line");
    }
    state.first = give(std::move(layout));
    return Reading(state.first);
  }

  if (state.first) state.fingerprints = {fingerprint(std::exchange(state.first, {})->layout.items)};
  while (state.given < max_readings &&
         state.tried < std::min(state.candidates.size(), most_tries)) {
    Layout layout;
    try {
      layout = state.candidates[state.tried++].read();
    } catch (const Error&) {
      continue;  // An unlikely reading may pass a limit that the first one kept to.
    }
    if (layout.slots.size() < fewest_items) continue;
    const std::uint64_t hash = fingerprint(layout.items);
    if (std::count(state.fingerprints.begin(), state.fingerprints.end(), hash) > 0) continue;
    state.fingerprints.push_back(hash);
    return Reading(give(std::move(layout)));
  }
  return std::nullopt;
}

}  // namespace lineup::list
