#include <unistd.h>

#include <new>
#include <utility>

#include "commands/commands.hpp"
#include "io/input.hpp"
#include "io/output.hpp"
#include "io/process.hpp"
#include "json/reply.hpp"
#include "json/request.hpp"
#include "lineup/lineup.hpp"
#include "options/key_options.hpp"
#include "options/list_options.hpp"

namespace cli {
namespace {

using Items = std::vector<std::string>;

class Batch {
 public:
  Batch(std::optional<Items> items, lineup::Options options, Console& console)
      : items_(std::move(items)), options_(std::move(options)), console_(&console) {}

  /// The reply's line.
  std::string answer(const Request& request) {
    if (request.error) return failure(*request.error, request);
    try {
      return perform(request).line();
    } catch (const lineup::Error& error) {
      return failure(error, request);
    } catch (const std::bad_alloc&) {
      return failure(out_of_memory(), request);
    }
  }

  [[nodiscard]] bool all_succeeded() const { return all_succeeded_; }

 private:
  std::string failure(const lineup::Error& error, const Request& request) {
    all_succeeded_ = false;
    return Reply::failure(error, request.id).line();
  }

  [[nodiscard]] const Items& items_of(const Request& request) const {
    if (request.items) return *request.items;
    if (items_) return *items_;
    throw lineup::Error(lineup::ErrorCode::usage, "the request has no `items`",
                        "add them, or give a default with --list or --deck");
  }

  Reply perform(const Request& request) {
    const Items& items = items_of(request);
    Items notes;
    const lineup::Options options{
        .key = options_.key,
        .context = request.context.value_or(options_.context),
        .trim = request.trim,
        .repair = request.repair,
        .on_note = [&](std::string_view note) { notes.emplace_back(note); }};
    Reply reply = Reply::success(request.id);
    switch (request.op) {
      case Request::Op::hide:
        reply.items(lineup::hide(items, request.message.value_or(""), options));
        if (options.key.is_public() && !std::exchange(warned_, true)) {
          console_->note(no_key_warning(options.mode));
        }
        break;
      case Request::Op::reveal:
        reply.bytes("message", lineup::reveal(items, options));
        break;
      case Request::Op::capacity:
        reply.capacity(lineup::capacity(items, request.message));
        break;
    }
    return std::move(reply.notes(notes));
  }

  std::optional<Items> items_;
  lineup::Options options_;
  Console* console_;
  bool warned_ = false;
  bool all_succeeded_ = true;
};

std::optional<Items> default_items(const Arguments& arguments, Console& console) {
  arguments.at_most_one({"list", "deck"});
  if (!arguments.has("deck")) {
    for (const Option& option : reading_options()) arguments.needs(option.name, "list");
    if (!arguments.has("list")) return std::nullopt;
  }
  const ListFile list = read_list(arguments, arguments.value("list"), console);
  return lineup::read_items(list.bytes, list.read);
}

int run(const Arguments& arguments, Console& console) {
  check_key_options(arguments);
  check_standard_input(arguments, "-", "the requests");
  auto items = default_items(arguments, console);
  Batch batch(
      std::move(items),
      {.key = read_key(arguments, true), .context = arguments.value("context").value_or("")},
      console);

  const bool to_terminal = isatty(STDOUT_FILENO) == 1;
  LineReader lines("request", lineup::max_list_bytes);
  while (const auto line = lines.next()) {
    if (line->find_first_not_of(" \t\r") == std::string::npos) continue;
    console.working("request " + std::to_string(lines.line_number()));
    const std::string reply = batch.answer(parse_request(*line));
    if (to_terminal || !lines.ready()) console.idle();
    print(reply);
  }
  return batch.all_succeeded() ? 0 : 1;
}

}  // namespace

Command batch_command() {
  return {
      .name = "batch",
      .summary = "hide, reveal and measure many messages, in JSON Lines",
      .usage = "[--list LIST] [OPTION...]",
      .description =
          "Reads one JSON object a line from standard input, and writes a reply to each, in order "
          "and at once. It goes on after a bad line, and exits 1 if any request failed.\n"
          "A request has op (hide, reveal or capacity), items (an array of strings), message or "
          "message_base64, and any id. It may also have context, trim and repair.\n"
          "A reply has the id and ok; then items, message (message_base64 if it is not UTF-8), the "
          "capacity fields, or error with code (an exit code), message and hint.",
      .options = with_common_options(
          {{{"list", '\0', "LIST", "the items for requests that have none", {}, true},
            {"deck", '\0', "", "the 52 playing cards for requests that have no items"}},
           key_options(),
           reading_options()}),
      .examples =
          {R"(echo '{"op":"hide","message":"noon"}' | lineup batch --deck --key-file my.key)"},
      .run = run};
}

}  // namespace cli
