#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

#include "commands/commands.hpp"
#include "io/output.hpp"
#include "io/printable.hpp"
#include "json/reply.hpp"
#include "lineup/lineup.hpp"
#include "options/list_options.hpp"

namespace cli {
namespace {

using std::to_string;

std::string row(std::string label, const std::string& value) {
  label.resize(12, ' ');
  return label + printable(value) + '\n';
}

std::string summary_rows(const lineup::ListSummary& summary) {
  constexpr std::size_t most_fixed = 10;
  std::string rows = row("layout", summary.layout + ", " + summary.encoding);
  for (std::size_t i = 0; i < summary.fixed.size() && i < most_fixed; ++i) {
    rows += row(i == 0 ? "in place" : "", in_quotes(summary.fixed[i]));
  }
  if (summary.fixed.size() > most_fixed) {
    rows += row("", "and " + to_string(summary.fixed.size() - most_fixed) + " more");
  }
  return rows + row("first item", in_quotes(summary.first_item)) +
         row("last item", in_quotes(summary.last_item));
}

std::string fit_row(const lineup::Fit& fit, std::size_t room_bits) {
  std::string text = to_string(fit.message_bits) + " bits as " + fit.method + ": ";
  if (!fit.fits) {
    return row("message", text + "it does not fit; add " + to_string(fit.more_items) +
                              (fit.more_items == 1 ? " more item" : " more items"));
  }
  text +=
      "it fits, with " + to_string(room_bits - std::min(room_bits, fit.message_bits)) + " to spare";
  return row("message", fit.nonce_bits > 0 ? text : text + " and no nonce");
}

std::string report(const lineup::Capacity& capacity) {
  std::string text = capacity.summary ? summary_rows(*capacity.summary) : "";
  text +=
      row("items", to_string(capacity.items) + " (" + to_string(capacity.distinct) + " distinct)");
  const char* label = "repeats";
  for (const auto& [item, count] : capacity.repeats) {
    text += row(std::exchange(label, ""), in_quotes(item) + " " + to_string(count) + " times");
  }
  std::array<char, 32> bits{};
  std::snprintf(bits.data(), bits.size(), "%.2f bits", capacity.bits);
  if (capacity.usable) {
    text +=
        row("order", bits.data() + (": " + to_string(capacity.check_bits)) + " for the check, " +
                         to_string(capacity.room_bits) + " for the message");
    text += row("holds", "any " + to_string(capacity.bytes) + " bytes, or about " +
                             to_string(capacity.characters) + " characters of English");
  } else {
    text += row("order", bits.data());
    text += row("holds", "nothing: a message needs ten distinct items or the like");
  }
  return capacity.fit ? text + fit_row(*capacity.fit, capacity.room_bits) : text;
}

int run(const Arguments& arguments, Console& console) {
  const auto path = list_path(arguments);
  check_standard_input(arguments, path);
  const auto message = read_message(arguments);
  const ListFile list = read_list(arguments, path, console);

  console.working("measuring");
  const lineup::Capacity capacity = lineup::file_capacity(list.bytes, message, list.read);
  console.idle();
  for (const auto& note : capacity.notes) console.note(note);
  print(arguments.has("json") ? Reply::success().capacity(capacity).notes(capacity.notes).line()
                              : report(capacity));
  return 0;
}

}  // namespace

Command capacity_command() {
  return {.name = "capacity",
          .summary = "show how a list is read and how much it holds",
          .usage = "[LIST] [-m TEXT | -f FILE] [OPTION...]",
          .description =
              "Shows the layout of LIST, what stays in place, its repeats and how long a message "
              "it holds. With a message, it shows the room that this one takes, and exits 0 "
              "whether or not it fits.",
          .operands = {list_operand()},
          .options = with_common_options(
              {message_options(),
               {{"deck", '\0', "", "use the 52 playing cards as the list"}},
               reading_options(),
               {{"json", '\0', "", "print the figures, or the error, as a JSON object"}}}),
          .examples = {"lineup capacity cities.txt", "lineup capacity --deck -m 'see you at noon'"},
          .run = run};
}

}  // namespace cli
