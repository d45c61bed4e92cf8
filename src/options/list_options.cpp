#include "options/list_options.hpp"

#include <unistd.h>

#include "io/input.hpp"
#include "lineup/lineup.hpp"

namespace cli {

Operand list_operand() {
  return {.name = "LIST", .is_file = true};
}

std::vector<std::string_view> format_names() {
  return {"lines", "inline", "csv", "tsv", "json", "m3u", "cards"};
}

std::vector<Option> reading_options() {
  return {{"format", '\0', "FORMAT",
           "read the list as lines, inline (a sentence), csv, tsv, json, m3u or cards; by default "
           "its name and content tell",
           format_names()},
          {"encoding",
           '\0',
           "NAME",
           "the list's encoding, if it is not UTF-8, UTF-16 or Windows-1252",
           {"utf-8", "utf-16le", "utf-16be", "windows-1252", "iso-8859-1", "shift_jis"}},
          {"header", '\0', "", "the first row or line stays in place and is no item"},
          {"no-header", '\0', "", "the first row or line is an item"},
          {"column", '\0', "NAME",
           "tell a table's rows apart by this column alone, so that edits to the others do no "
           "harm"}};
}

std::vector<Option> message_options() {
  return {{"message", 'm', "TEXT", "the message"},
          {"file", 'f', "FILE", "read the message from FILE; - is standard input", {}, true}};
}

std::vector<Option> output_options(std::string_view help) {
  return {{"output", 'o', "FILE", help, {}, true},
          {"force", '\0', "", "let -o replace an existing file"}};
}

void check_standard_input(const Arguments& arguments, const std::optional<std::string>& path,
                          std::string_view main_input) {
  std::string user(path && is_standard_input(*path) ? main_input : "");
  for (const char* option :
       {"list", "file", "template", "original", "passphrase-file", "key-file"}) {
    if (!is_standard_input(arguments.value(option).value_or(""))) continue;
    if (!user.empty()) {
      throw arguments.misuse(user.append(" and --").append(option) +
                             " cannot both come from standard input; name a file for one");
    }
    user = std::string("--") + option;
  }
}

std::optional<std::string> list_path(const Arguments& arguments) {
  if (!arguments.has("deck")) return arguments.operand(0).value_or("-");
  if (arguments.operand(0)) throw arguments.misuse("--deck is the list, so leave out LIST");
  return std::nullopt;
}

ListFile read_list(const Arguments& arguments, const std::optional<std::string>& path,
                   Console& console) {
  arguments.at_most_one({"header", "no-header"});
  if (!path) {
    for (const Option& option : reading_options()) arguments.at_most_one({"deck", option.name});
    return {lineup::deck_file(), {}};
  }
  lineup::ReadOptions read{.file_name = *path,
                           .encoding = arguments.value("encoding").value_or(""),
                           .column = arguments.value("column").value_or("")};
  if (const auto name = arguments.value("format")) read.format = lineup::parse_format(*name);
  if (arguments.has("header") || arguments.has("no-header")) read.header = arguments.has("header");
  if (is_standard_input(*path) && isatty(STDIN_FILENO) == 1) {
    console.note("type or paste the list, then press Ctrl-D");
  }
  return {read_file(*path, "list", lineup::max_list_bytes), std::move(read)};
}

std::optional<std::string> read_message(const Arguments& arguments) {
  arguments.at_most_one({"message", "file"});
  if (const auto path = arguments.value("file")) {
    return read_file(*path, "message", lineup::max_message_bytes);
  }
  return arguments.value("message");
}

lineup::Options library_options(const Arguments& arguments, Console& console) {
  arguments.needs("number", "raw");
  lineup::Options options{.context = arguments.value("context").value_or(""),
                          .trim = arguments.has("trim"),
                          .repair = arguments.has("repair"),
                          .on_note = [&console](std::string_view text) { console.note(text); },
                          .on_stage = [&console](std::string_view name) { console.working(name); }};
  if (arguments.has("raw")) {
    options.mode = arguments.has("number") ? lineup::Mode::raw_number : lineup::Mode::raw;
  }
  return options;
}

}  // namespace cli
