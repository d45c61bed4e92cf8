// A program written against release 1, with every public name of <lineup/lineup.hpp>. It is frozen:
// if it no longer compiles or passes, mend the library.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <functional>
#include <lineup/capacity.hpp>
#include <lineup/error.hpp>
#include <lineup/key.hpp>
#include <lineup/limits.hpp>
#include <lineup/lineup.hpp>
#include <lineup/list_format.hpp>
#include <lineup/options.hpp>
#include <lineup/secret.hpp>
#include <optional>
#include <stdexcept>
#include <type_traits>

#include "expect.hpp"

namespace {

using namespace lineup;
using Items = std::vector<std::string>;
using Message = std::optional<std::string_view>;

// A pointer to each function pins its type, and that it has no overload.
static_assert(
    std::is_same_v<decltype(&hide), Items (*)(const Items&, std::string_view, const Options&)>);
static_assert(std::is_same_v<decltype(&reveal), std::string (*)(const Items&, const Options&)>);
static_assert(std::is_same_v<decltype(&hide_in_file),
                             HiddenFile (*)(std::string_view, std::string_view, const Options&,
                                            const ReadOptions&, const WriteOptions&)>);
static_assert(
    std::is_same_v<decltype(&reveal_from_file),
                   std::string (*)(std::string_view, const Options&, const ReadOptions&)>);
static_assert(
    std::is_same_v<decltype(&read_items), Items (*)(std::string_view, const ReadOptions&)>);
static_assert(std::is_same_v<decltype(&capacity), Capacity (*)(const Items&, Message)>);
static_assert(std::is_same_v<decltype(&file_capacity),
                             Capacity (*)(std::string_view, Message, const ReadOptions&)>);
static_assert(std::is_same_v<decltype(&deck), Items (*)()>);
static_assert(std::is_same_v<decltype(&deck_file), std::string (*)()>);
static_assert(std::is_same_v<decltype(&version), std::string_view (*)()>);
static_assert(std::is_base_of_v<std::runtime_error, Error>);
static_assert(max_items == 10'000'000 && max_list_bytes == 512U << 20 &&
              max_message_bytes == 256U << 20);
static_assert(static_cast<int>(ErrorCode::no_message) == 1 &&
              static_cast<int>(ErrorCode::usage) == 2 &&
              static_cast<int>(ErrorCode::does_not_fit) == 3 &&
              static_cast<int>(ErrorCode::bad_input) == 4);
static_assert(static_cast<int>(Mode::sealed) == 0 && static_cast<int>(Mode::raw) == 1 &&
              static_cast<int>(Mode::raw_number) == 2);

std::optional<ErrorCode> code_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.code();
  }
  return std::nullopt;
}

void use_errors() {
  const Error error(ErrorCode::usage, "a cause", "a hint");
  EXPECT(error.code() == ErrorCode::usage && error.hint() == "a hint");
  EXPECT(std::string(error.what()) == "a cause" && Error(ErrorCode::usage, "c").hint().empty());
  EXPECT(code_of([] { hide({"a", "b"}, "too long"); }) == ErrorCode::does_not_fit);
  EXPECT(code_of([] { reveal(deck()); }) == ErrorCode::no_message);
  EXPECT(code_of([] { parse_format("none"); }) == ErrorCode::usage);
  EXPECT(code_of([] { Key::from_passphrase(""); }) == ErrorCode::bad_input);
}

void use_secrets_and_keys() {
  Secret secret(std::string_view("ab"));
  secret.append("c");
  secret.data()[0] = 'x';
  Secret copy;
  copy = secret;
  EXPECT(copy.view() == "xbc" && copy.size() == 3 && Secret(std::size_t{2}).size() == 2);
  Key key;
  EXPECT(key.is_public());
  key = Key::from_key_file(generate_key_file().view());
  EXPECT(!key.is_public() && !Key::from_passphrase("p").is_public());
  EXPECT(!Key::from_passphrase_file("p\n").is_public());
}

void use_formats() {
  int value = 0;
  std::string names;
  for (const Format format : {Format::lines, Format::sentence, Format::csv, Format::tsv,
                              Format::json, Format::m3u, Format::cards}) {
    EXPECT(static_cast<int>(format) == value++ && parse_format(format_name(format)) == format);
    names.append(format_name(format)) += ' ';
  }
  EXPECT(names == "lines inline csv tsv json m3u cards ");
}

void use_lists() {
  std::size_t notes = 0;
  std::size_t stages = 0;
  Options options{.key = Key::from_key_file(generate_key_file().view()),
                  .context = "May",
                  .mode = Mode::sealed,
                  .trim = false,
                  .original = {},
                  .repair = true,
                  .repair_time = std::chrono::milliseconds(60'000),
                  .on_note = [&](std::string_view) { ++notes; },
                  .on_stage = [&](std::string_view) { ++stages; }};
  Items sent = hide(deck(), "noon", options);
  std::swap(sent[3], sent[4]);
  EXPECT(reveal(sent, options) == "noon" && notes > 0 && stages > 0);
  EXPECT(hide({"a", "b", "c"}, "5", {.mode = Mode::raw_number}) == (Items{"c", "b", "a"}));
  EXPECT(reveal(hide(deck(), "x", {.mode = Mode::raw}), {.mode = Mode::raw}) == "x");
  EXPECT(!version().empty());
}

void use_files() {
  std::string table = "card,place\n";
  for (const std::string& card : deck()) table += card + ",here\n";
  const ReadOptions read{.file_name = "a.csv",
                         .format = Format::csv,
                         .encoding = "utf-8",
                         .header = true,
                         .column = "card"};
  const WriteOptions write{
      .file_name = "b.tsv", .format = Format::tsv, .prose_template = std::nullopt};
  const HiddenFile hidden = hide_in_file(table, "noon", {}, read, write);
  const std::vector<std::uint32_t>& order = hidden.order;
  const Items items = read_items(hidden.bytes, {.column = "card"});
  EXPECT(order.size() == 52 && items[0] == deck()[order[0]]);
  EXPECT(reveal_from_file(hidden.bytes, {}, {.column = "card"}) == "noon");
  EXPECT(reveal_from_file(hide_in_file(deck_file(), "noon").bytes) == "noon");
  EXPECT(read_items(deck_file()) == deck());

  const ListSummary summary = file_capacity(table, {}, read).summary.value_or(ListSummary{});
  EXPECT(summary.format == Format::csv && !summary.layout.empty() && summary.encoding == "UTF-8");
  EXPECT(summary.fixed == Items{"card,place"});
  EXPECT(summary.first_item == "AS" && summary.last_item == "KC");
}

void use_capacity() {
  const Capacity whole = capacity(deck(), "noon");
  EXPECT(whole.items == 52 && whole.distinct == 52 && static_cast<int>(whole.bits) == 225);
  EXPECT(whole.usable && whole.check_bits == 32 && whole.room_bits == 192 && whole.bytes == 23);
  EXPECT(whole.characters > 50 && whole.notes.empty() && !whole.summary);
  const Fit fit = whole.fit.value_or(Fit{});
  EXPECT(fit.fits && fit.message_bits > 0 && fit.method == "text");
  EXPECT(fit.nonce_bits == 128 && fit.more_items == 0);
  const Repeat repeat = capacity({"a", "A", "b"}).repeats.at(0);
  EXPECT(repeat.item == "a" && repeat.count == 2);
}

}  // namespace

void use_lineup() {
  use_errors();
  use_secrets_and_keys();
  use_formats();
  use_lists();
  use_files();
  use_capacity();
}
