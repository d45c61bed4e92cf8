#include "lineup/send/read_back.hpp"

#include <algorithm>
#include <utility>

#include "lineup/base/memory.hpp"
#include "lineup/base/parallel.hpp"
#include "lineup/base/scan.hpp"
#include "lineup/base/wording.hpp"
#include "lineup/identity/cards.hpp"
#include "lineup/receive/file_readings.hpp"
#include "lineup/receive/key_budget.hpp"
#include "lineup/send/writer.hpp"

namespace lineup::send {
namespace {

// What a receiver must find.
struct Expected {
  const Texts* keys;
  Listed listed;
  bool as_codes;  // Cards were respelt.
};

// The first place at which `found` differs, if there is one.
std::optional<std::size_t> first_difference(const Texts& found, const Expected& expected) {
  const Order& order = expected.listed.items;
  const std::size_t common = std::min(found.size(), order.size());
  const std::vector<Range> parts = parts_for_cores(common);
  std::vector<std::size_t> firsts(parts.size(), common);
  for_each_in_parallel(parts.size(), [&](std::size_t part) {
    const std::size_t begin = parts[part].begin;
    const auto item_at = [&](std::size_t at) { return (*expected.keys)[order[begin + at]]; };
    gather(parts[part].size(), item_at, [&](std::size_t at, std::string_view item) {
      const std::string_view there = found[begin + at];
      if (there == item || firsts[part] < common || identity(there) == identity(item)) return;
      if (!expected.as_codes || card_code(item) != there) firsts[part] = begin + at;
    });
  });
  const std::size_t first = *std::min_element(firsts.begin(), firsts.end());
  if (first < common) return first;
  if (found.size() == order.size()) return std::nullopt;
  return std::min(common, order.size() - 1);
}

// How far a receiver's readings follow what was written.
struct Reception {
  bool found = false;
  bool trusted = true;
  bool mended = false;
  layout::DocumentPtr document{};  // Only its format and tree may be used: its text is gone.
  std::size_t place = 0;
  std::string cause{};

  void compare(const std::vector<Groups>& groupings, const Expected& expected) {
    const auto difference = first_difference(groupings[0].items(), expected);
    place = std::max(place, difference.value_or(0));
    found =
        !difference && std::any_of(groupings.begin(), groupings.end(), [&](const Groups& groups) {
          return groups.sizes() == expected.listed.sizes;
        });
  }
};

Reception reception_of(std::string_view bytes, const ReadOptions& options, Receiver receiver,
                       const Expected& expected) {
  Reception reception;
  try {
    receive::FileReadings reader(bytes, options);
    if (receiver == Receiver::takes_first_reading) {
      reception.compare({reader.only_reading()}, expected);
      return reception;
    }
    receive::KeyBudget budget;
    while (const receive::Reading* reading = reader.next()) {
      reception.compare(reading->groupings, expected);
      reception.document = reading->document;
      reception.mended = reading->mended;
      if (reception.found && budget.is_untouched()) break;
      const bool has_key = budget.admit(*reading, reader.release_1_readings_left());
      reception.found = reception.found && has_key;
      reception.trusted = reading->trusted;
      if (reception.found) break;
    }
    if (const auto fault = reader.fault()) reception.cause = fault->what();
  } catch (const Error& error) {
    reception.cause = error.what();
  }
  return reception;
}

Error not_found(const Cover& cover, const Expected& expected, const Reception& reception,
                const std::string& file_name) {
  const std::string format(format_name(cover.conversion().value_or(cover.document().format)));
  const std::string words =
      "a receiver would not find the item " +
      in_quotes(cover.document().items[expected.listed.items[reception.place]]) +
      " in its place in " +
      (file_name.empty() ? "the format " + format : "a file named " + in_quotes(file_name)) +
      (reception.cause.empty() ? "" : " (" + reception.cause + ")");
  if (file_name.empty())
    return {Cause::cannot_carry, words, "change that item, or write another layout"};
  return {Cause::misnamed, words, "give the file a name that suits the format " + format};
}

// An option that the sender gave, and what to say if the receiver needs it too.
struct Need {
  Notice notice;
  void (*drop)(ReadOptions& options);
};

std::vector<Need> needs_of(const ReadOptions& options) {
  std::vector<Need> needs;
  const auto add = [&](const char* name, const std::string& words, const char* hint,
                       void (*drop)(ReadOptions&)) {
    needs.push_back({{Cause::needs_option, "a receiver would not " + words, hint, name}, drop});
  };
  if (!options.column.empty()) {
    needs.push_back(
        {{Cause::key_column, "a receiver would not try the column " + in_quotes(options.column),
          "have them name that column too", options.column},
         [](ReadOptions& read) { read.column.clear(); }});
  }
  if (options.header) {
    add("header", *options.header ? "leave out the first line" : "count the first line as an item",
        *options.header ? "have them say that it is a header"
                        : "have them say that it is no header",
        [](ReadOptions& read) { read.header.reset(); });
  }
  if (!options.encoding.empty()) {
    add("encoding", "guess the encoding " + in_quotes(options.encoding),
        "have them name that encoding too", [](ReadOptions& read) { read.encoding.clear(); });
  }
  if (options.format) {
    add("format", "guess the format " + std::string(format_name(*options.format)),
        "have them name that format too", [](ReadOptions& read) { read.format.reset(); });
  }
  return needs;
}

// Drops from `result.read` each of the `given` options that a receiver can do without.
void spare_options(const ReadOptions& given, std::string_view bytes, Receiver receiver,
                   const Expected& expected, ReadBack& result) {
  result.full_read = result.read;
  for (Need& need : needs_of(given)) {
    ReadOptions without = result.read;
    need.drop(without);
    const Reception reception = reception_of(bytes, without, receiver, expected);
    (reception.found ? result.spared : result.notices).push_back(std::move(need.notice));
    if (!reception.found) continue;
    result.read = std::move(without);
    result.late = !reception.trusted;
  }
}

// What a receiver could be told: no name, and nothing that only a sender can ask for.
ReadOptions for_receiver(const Cover& cover) {
  const ReadOptions& own = cover.read_options();
  const bool keeps_format =
      cover.receiver() == Receiver::takes_first_reading && !cover.conversion();
  return {.format = keeps_format ? own.format : std::nullopt,
          .encoding = keeps_encoding(cover) ? own.encoding : "",
          .header = own.header,
          .column = own.column};
}

// Whether the cover's own parser makes the same tree of the result, up to the order of siblings.
bool has_same_tree(const Cover& cover, std::string_view bytes,
                   const layout::DocumentPtr& received) {
  const std::optional<std::uint64_t>& tree = cover.document().tree;
  if (!tree || (received && received->tree == tree)) return true;
  try {
    const ReadOptions& options = cover.read_options();
    const container::Unwrapper unwrapper(bytes, "", options.encoding,
                                         edition_for(cover.receiver()));
    receive::TextReadings result(own_text(unwrapper, cover.receiver()), options);
    const layout::DocumentPtr again = result.as(
        cover.layout(), options.format ? layout::FormatSource::option : layout::FormatSource::name);
    return again && again->tree == tree;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

ReadBack read_back(const Cover& cover, const Order& order, std::string_view bytes) {
  const WriteOptions& write = cover.write_options();
  if (write.prose_template || order.empty()) return {};  // fill_template() has searched its text.
  const Groups& groups = cover.groups();
  const Expected expected{&groups.items(), as_listed(groups, order),
                          cover.conversion() == Format::cards};
  ReadOptions options = for_receiver(cover);

  // The result may arrive through a pipe, or under its name.
  ReadBack result{.read = options};
  Reception reception = reception_of(bytes, options, cover.receiver(), expected);
  const bool whole = order.size() == groups.items().size();
  const bool is_text = cover.office_file() == nullptr;
  if (whole && is_text && !cover.conversion() && !has_same_tree(cover, bytes, reception.document)) {
    result.fault =
        Error(Cause::cannot_carry, "in a new order, this file would no longer say what it says",
              "write its items in another layout");
    return result;
  }
  const layout::Layout& own = layout::layout_of(cover.conversion().value_or(cover.layout().format));
  const layout::Layout* named = layout::layout_named(write.file_name);
  if (!reception.found && !options.format && own.propose == nullptr) {
    options.format = own.format;
    if (reception_of(bytes, options, cover.receiver(), expected).found) {
      reception.found = true;
      result.read = options;
      result.notices.push_back({Cause::misread,
                                "nothing in the result shows that it is " + std::string(own.name),
                                "have the receiver keep its name's extension, or name that format",
                                named == &own ? "" : "format"});
    }
    options.format.reset();
  }
  if (!reception.found) return {not_found(cover, expected, reception, "")};
  result.late = !reception.trusted;
  if (reception.mended) {
    result.notices.push_back(
        {Cause::newer_release,
         "release 2 (lineup 1.1) reads this file in another way, and cannot open it",
         "have the receiver use this release"});
  }
  spare_options(options, bytes, cover.receiver(), expected, result);
  if (options.format || named == nullptr || !is_text) return result;
  // A plain list will do as a table of one column, as a playlist, or as Markdown.
  const bool plain_will_do = named->flattens_by_lines && named->format != Format::json;
  if (named != &own && !plain_will_do &&
      extension_of(write.file_name) != extension_of(cover.read_options().file_name)) {
    result.notices.push_back({Cause::cannot_carry,
                              "the result is in the format " + std::string(own.name) + ", not " +
                                  std::string(named->name) + " as its name says",
                              "give it another name, or write that layout"});
  }
  options = result.read;
  options.format.reset();
  options.file_name = write.file_name;
  reception = reception_of(bytes, options, cover.receiver(), expected);
  if (!reception.found) result.fault = not_found(cover, expected, reception, write.file_name);
  return result;
}

}  // namespace lineup::send
