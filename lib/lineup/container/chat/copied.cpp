// Chats as plain text. A program starts each message in one form, so that of most lines is taken.
#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/container/chat/stamp.hpp"
#include "lineup/container/chat/talk.hpp"
#include "lineup/container/shapes.hpp"

namespace lineup::container {
namespace {

constexpr std::size_t npos = std::string_view::npos;
// Telegram allows 128 characters, but people use few.
constexpr std::size_t longest_name = 100;
// The form is told from this many lines, which is more than any program lets one message have.
constexpr std::size_t sample_lines = 5000;

// The start of a message.
struct Head {
  Moment moment{};
  std::string_view sender{};  // Empty for a notice of the program's, unless `same_sender`.
  std::string_view text{};
  bool same_sender = false;
  bool takes_next_line = false;
};
using Form = std::optional<Head> (*)(std::string_view line, std::string_view next);

Head with_sender(Moment moment, std::string_view rest) {
  rest = trim_front(rest);
  const std::string_view start = rest.substr(0, longest_name);
  std::size_t end = start.starts_with('<') ? start.find("> ") : start.find(": ");
  if (end == npos && start.ends_with(':')) end = start.size() - 1;
  if (end == npos) return {std::move(moment)};
  return {std::move(moment), rest.substr(0, end), rest.substr(std::min(end + 2, rest.size()))};
}

// WhatsApp on Android: "14/12/2026, 09:10 - Ann: text". Older ones for iOS have a colon there.
std::optional<Head> dashed(std::string_view line, std::string_view /*next*/) {
  for (const std::string_view dash : {" - ", " – ", ": "}) {
    const std::size_t end = line.substr(0, longest_stamp).find(dash);
    std::optional<Moment> moment = end == npos ? std::nullopt : moment_of(line.substr(0, end));
    if (moment && !moment->day.empty()) return with_sender(*moment, line.substr(end + dash.size()));
  }
  return std::nullopt;
}

// WhatsApp on iOS or copied, Telegram copied, and IRC: "[14.12.26, 09:10:05] Ann: text".
std::optional<Head> bracketed(std::string_view line, std::string_view /*next*/) {
  const std::size_t end = line.starts_with('[') ? line.substr(0, longest_stamp).find(']') : npos;
  if (end == npos || end + 1 == line.size()) return std::nullopt;
  const std::optional<Moment> moment = moment_of(line.substr(1, end - 1));
  return moment ? std::optional(with_sender(*moment, line.substr(end + 1))) : std::nullopt;
}

// Slack gives a further message of the same sender its time alone: "9:11" or "[9:11 AM]".
std::optional<Head> bare_time(std::string_view line) {
  if (line.starts_with('[') && line.ends_with(']')) line = line.substr(1, line.size() - 2);
  const std::optional<Moment> moment = moment_of(line);
  return moment ? std::optional(Head{.moment = *moment, .same_sender = true}) : std::nullopt;
}

// Telegram, Slack and Discord: "Ann, [14.12.2026 09:10]", "Ann  9:10 AM", "Ann — Today at 9:10".
std::optional<Head> titled(std::string_view line, std::string_view /*next*/) {
  if (line.size() > longest_name + longest_stamp) return std::nullopt;
  if (line.ends_with("]:")) line.remove_suffix(1);
  for (const std::string_view mark : {", [", " [", " — ", "  ", "\u00A0\u00A0"}) {
    const std::size_t end = line.rfind(mark);
    if (end == npos || mark.ends_with('[') != line.ends_with(']')) continue;
    std::string_view stamp = line.substr(end + mark.size());
    if (mark.ends_with('[')) stamp.remove_suffix(1);
    if (const auto moment = moment_of(stamp)) return Head{*moment, trim(line.substr(0, end))};
  }
  return std::nullopt;
}

// Slack: the sender, and the time on the next line.
std::optional<Head> stacked(std::string_view line, std::string_view next) {
  if (line.empty() || line.size() > longest_name || !starts_with_space(next)) return std::nullopt;
  const std::optional<Moment> moment = moment_of(trim(next));
  if (!moment) return std::nullopt;
  return Head{.moment = *moment, .sender = line, .takes_next_line = true};
}

// Telegram on a phone: "> Ann:", with no time.
std::optional<Head> unstamped(std::string_view line, std::string_view next) {
  const bool fits = line.starts_with("> ") && line.ends_with(':') && line.size() < longest_name &&
                    !next.empty() && !next.starts_with('>');
  return fits ? std::optional(Head{.sender = line.substr(2, line.size() - 3)}) : std::nullopt;
}

std::string_view line_at(const std::vector<std::string_view>& lines, std::size_t at) {
  return at < lines.size() ? lines[at] : "";
}

// Without the marks of direction that iOS sets, which trim() does not know.
std::string_view bare(std::string_view line) {
  for (const std::string_view mark : {"\u202A", "\u202B", "\u061C"}) {
    if (trim_front(line).starts_with(mark)) line = trim_front(line).substr(mark.size());
  }
  return trim(line);
}

Form form_of(const std::vector<std::string_view>& lines) {
  Form best = nullptr;
  std::size_t most = 0;
  for (const Form form : {dashed, bracketed, titled, stacked, unstamped}) {
    std::size_t count = 0;
    for (std::size_t at = 0; at < std::min(lines.size(), sample_lines); ++at) {
      const std::optional<Head> head = form(bare(lines[at]), line_at(lines, at + 1));
      count += head && !head->sender.empty() ? 1 : 0;
    }
    if (count > most) best = form;
    most = std::max(most, count);
  }
  return best;
}

// Without what the program says of a message: that it was edited, or is a picture.
std::string own_words(std::string_view text) {
  // iOS sets a mark of direction before its own words, in any language.
  constexpr std::string_view ios = "\u200E";
  if (text.starts_with(ios) && !has_line_end(trim(text))) return {};
  text = trim_back(text);
  if (const std::size_t open = text.rfind('<'); open != npos && text.ends_with('>')) {
    const std::string_view note = text.substr(open);
    const bool is_note = contains(note, " ") && !has_line_end(note) && !contains(note, "=");
    if (is_note) text = text.substr(0, open);
  }
  if (text.ends_with(" (edited)")) text = text.substr(0, text.rfind(" ("));
  return std::string(trim_back(text));
}

}  // namespace

Talk talk_in_text(std::string_view text) {
  const std::vector<std::string_view> lines = lines_of(text);
  const Form form = form_of(lines);
  if (form == nullptr) return {};
  Talk talk(1);  // For the lines above the first head, where copying began inside a message.
  for (std::size_t at = 0; at < lines.size(); ++at) {
    std::optional<Head> head = form(bare(lines[at]), line_at(lines, at + 1));
    if (!head && (form == titled || form == stacked)) head = bare_time(bare(lines[at]));
    if (!head) {
      std::string& said = talk.back().text;
      said.append(said.empty() ? "" : "\n").append(lines[at]);
      continue;
    }
    at += head->takes_next_line ? 1 : 0;
    std::string sender = head->same_sender ? talk.back().sender : std::string(head->sender);
    talk.push_back({std::move(sender), std::move(head->moment), std::string(head->text)});
  }
  for (Message& message : talk) message.text = own_words(message.text);
  std::erase_if(talk, [](const Message& message) { return message.text.empty(); });
  return talk;
}

}  // namespace lineup::container
