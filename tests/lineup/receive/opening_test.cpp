// Whatever hide writes, a receiver opens with no option but those that hide names.
#include <algorithm>
#include <filesystem>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "lineup/lineup.hpp"
#include "lineup/receive/file_readings.hpp"
#include "lineup/seal/key_source.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"

using namespace lineup;

namespace {

struct Sending {
  std::string path;
  Options options{};
  ReadOptions read{};
  WriteOptions write{};
};

std::vector<std::string> cover_paths() {
  namespace fs = std::filesystem;
  std::vector<std::string> paths;
  for (const char* folder : {"tests/layouts/cases", "tests/cli/misleading", "samples"}) {
    for (const auto& entry :
         fs::recursive_directory_iterator(fs::path(LINEUP_SOURCE_DIR) / folder)) {
      if (entry.is_regular_file() && entry.path().extension() != ".expected" &&
          entry.file_size() < 2500) {
        paths.push_back(entry.path().lexically_relative(LINEUP_SOURCE_DIR).string());
      }
    }
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

constexpr unsigned sending_options = 14;

void add_option(Sending& sending, unsigned option, std::mt19937& random) {
  const Format format = formats()[random() % formats().size()];
  const std::string column = std::to_string(1 + random() % 2);
  if (option == 1) sending.read.flat = true;
  if (option == 2 || option == 3) sending.read.header = option == 2;
  if (option == 4) sending.read.column = column;
  if (option == 5) sending.read.keep_sorted = column;
  if (option == 6) sending.read.whole_rows = true;
  if (option == 7) sending.read.format = random() % 2 == 0 ? Format::lines : format;
  if (option == 8) sending.read.encoding = "KOI8-R";
  if (option == 9 && is_writable(format)) sending.write.format = format;
  if (option == 10) sending.options.trim = true;
  if (option == 11) sending.options.move_all = true;
  if (option == 12) sending.options.pinned_items = {0};
  if (option == 13) sending.read.file_name.clear();
}

// What a receiver is told, or nothing if hide refuses.
std::optional<ReadOptions> send_off(Sending sending, std::string& sent) {
  std::vector<std::string> needs;
  sending.options.on_notice = [&](const Notice& notice) {
    if (!notice.needed_option().empty()) needs.push_back(notice.needed_option());
  };
  const std::string cover = support::read_file(sending.path);
  if (support::error_code([&] {
        sent = hide_in_file(cover, "", sending.options, sending.read, sending.write).bytes;
      }))
    return std::nullopt;
  ReadOptions read;
  for (const std::string& need : needs) {
    if (need == "header") read.header = sending.read.header;
    if (need == "column") read.column = sending.read.column;
    if (need == "encoding") read.encoding = sending.read.encoding;
    if (need != "format") continue;
    read.format = sending.write.format ? sending.write.format
                                       : file_capacity(cover, {}, sending.read).summary->format;
  }
  return read;
}

// Returns whether hide took the cover.
bool check_opens(const Sending& sending) {
  std::string sent;
  const std::optional<ReadOptions> read = send_off(sending, sent);
  if (!read) return false;
  INFO(sent);
  const Mode mode = sending.options.mode;
  Revealed revealed;
  bool is_stale = false;
  const Options options{.key = sending.options.key,
                        .context = sending.options.context,
                        .mode = mode,
                        .on_notice = [&](const Notice& notice) {
                          is_stale = is_stale || notice.cause == Cause::stale_message;
                        }};
  CHECK_NOTHROW(revealed.message = reveal_from_file(sent, options, *read));
  // A wrong reading of a short list passes its check once in some thousand runs, but not twice.
  if (!revealed.message.empty() && sending.options.context.empty()) {
    Sending again = sending;
    again.options.context = "again";
    return check_opens(again);
  }
  CHECK(revealed.message.empty());
  // With one list picked out of several, the others are as they were.
  CHECK((!is_stale || sending.read.flat || sending.read.format));
  return true;
}

}  // namespace

TEST_CASE("whatever hide writes opens, with the options that it names") {
  std::mt19937 random(23);
  std::vector<std::size_t> opened(sending_options);
  std::size_t subtle = 0;
  std::size_t sturdy = 0;
  unsigned turn = 0;
  for (const std::string& path : cover_paths()) {
    // The covers take turns at the options, but for those that are known to be awkward.
    const unsigned step = path.ends_with("no-header.txt") ? 1 : 3;
    for (unsigned option = turn++ % step; option < sending_options; option += step) {
      Sending sending{path, {.key = support::fixed_key()}, {.file_name = path}};
      add_option(sending, option, random);
      const auto second = static_cast<unsigned>(random() % (3 * sending_options));
      add_option(sending, second, random);
      const auto mode = random() % 8;
      if (mode < 2) sending.options.mode = mode == 0 ? Mode::subtle : Mode::sturdy;
      INFO(path << " with options " << option << " and " << second << " in mode " << mode);
      if (!check_opens(sending)) continue;
      ++opened[option];
      subtle += mode == 0 ? 1 : 0;
      sturdy += mode == 1 ? 1 : 0;
    }
  }
  CAPTURE(opened, subtle, sturdy);
  CHECK(*std::min_element(opened.begin(), opened.end()) > 0);
  CHECK(std::min(subtle, sturdy) > 0);
}

TEST_CASE("a table whose totals move with its rows opens plainly") {
  const Sending sending{
      "tests/cli/misleading/flat-totals.csv", {.key = support::fixed_key()}, {.flat = true}};
  int taken = 0;
  for (int run = 0; run < 6; ++run) taken += check_opens(sending) ? 1 : 0;
  CHECK(taken > 0);
}

TEST_CASE("a large table past a limit has few readings, and opens if it was sent as plain text") {
  constexpr int rows = 600;
  constexpr int columns = 1002;
  std::mt19937 random(8);
  const auto row_of = [&](const std::string& first, const auto& cell) {
    std::string row = "|" + first;
    for (int column = 1; column < columns; ++column) row.append("|").append(cell(column));
    return row + "|\n";
  };
  std::string table = row_of("name", [](int column) { return "c" + std::to_string(column); }) +
                      row_of("-", [](int) { return "-"; });
  for (int row = 0; row < rows; ++row) {
    table += row_of("r" + std::to_string(row * 7 % rows),
                    [&](int) { return random() % 2 == 0 ? "a" : "b"; });
  }
  const ReadOptions named{.file_name = "wide.md"};
  receive::FileReadings readings(table, named);
  std::size_t of_the_file = 0;
  while (const auto* reading = readings.next()) of_the_file += reading->place.empty() ? 1 : 0;
  CHECK(of_the_file <= receive::max_flat_readings + 1);
  CHECK_THROWS_WITH(reveal_from_file(table, {}, named), Catch::Contains("1,000 columns"));
  const std::string sent = hide_in_file(table, "hi", {}, {.format = Format::lines}).bytes;
  CHECK(reveal_from_file(sent, {}, named) == "hi");
}

TEST_CASE("what a receiver needs has the cause that release 2 gave it") {
  std::string table = "a,b,c,d,e,f\n";
  for (int row = 0; row < 40; ++row) {
    for (const char column : std::string_view("abcdef"))
      table.append(1, column).append(std::to_string(row * 7 % 40)) += column == 'f' ? '\n' : ',';
  }
  std::vector<Notice> needs;
  const Options options{.on_notice = [&](const Notice& notice) {
    if (!notice.needed_option().empty()) needs.push_back(notice);
  }};
  static_cast<void>(hide_in_file(table, "hi", options, {.column = "f"}));
  REQUIRE(needs.size() == 1);
  CHECK(needs[0].cause == Cause::key_column);
  CHECK(needs[0].value == "f");
  CHECK(needs[0].needed_option() == "column");
}

TEST_CASE("a list with a few lines around it costs one key") {
  const std::string cover = "Hi Sam,\n\n" + support::read_file("samples/cities.txt") + "\nRobin\n";
  const std::string sent = hide_in_file(cover, "hi", {.key = support::fixed_key()}).bytes;
  for (const std::string& file : {sent, "From: robin\nTo: sam\nSubject: trip\n\n" + sent}) {
    const Key key = support::fixed_key();
    CHECK(find_message_in_file(file, {.key = key}).message == "hi");
    CHECK(seal::KeySource::of(key).derivations() == 1);
  }
}
