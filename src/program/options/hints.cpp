#include "options/hints.hpp"

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

namespace cli {
namespace {

using lineup::Cause;

// In a hint, {hint} stands for the library's own and {value} for the notice's value.
struct Hint {
  Cause cause;
  std::string_view words;
};
constexpr auto hints = std::to_array<Hint>({
    {Cause::raw_needs_distinct, "remove the repeats, or leave out --trim"},
    {Cause::raw_needs_flat, "add --flat to move items across groups, or leave out --raw"},
    {Cause::raw_needs_format, "give its --format on both sides, or leave out --raw"},
    {Cause::not_a_number, "{hint}, or leave out --number"},
    {Cause::bad_key_file,
     "make one with `lineup keygen -o FILE`, or use --passphrase-file for a passphrase"},
    {Cause::no_columns, "{hint} (see --column, --keep-sorted and --as)"},
    {Cause::unknown_encoding, "{hint}; `iconv -l` lists the names"},
    {Cause::wrong_encoding, "save it as UTF-8, or name its encoding with --encoding"},
    {Cause::guessed_encoding, "--encoding names another"},
    {Cause::malformed, "{hint}, or give --format if it is of another kind"},
    {Cause::fits_flat, "--flat moves items across groups"},
    {Cause::needs_layout, "{hint}, with --as"},
    {Cause::cannot_carry, "{hint} (--as FORMAT)"},
    {Cause::sorted_column, "add --keep-sorted {value}, or --subtle"},
    {Cause::sorted_list, "--subtle {value}"},
    {Cause::shows, "--subtle {value}"},
    {Cause::held, "--move-all overrules that"},
    {Cause::fits_shuffled, "leave out --subtle if the shuffling may show"},
    {Cause::suits_sturdy, "add --sturdy"},
    {Cause::no_context, "add --context with a few words that both sides know"},
    {Cause::needs_key,
     "if it was hidden with one, give -p, --key-file or --private-key, and any --context"},
    {Cause::wrong_key, "check the {value} and any --context"},
    {Cause::stale_message, "try --{value}"},
    {Cause::moved_items, "try --repair"},
    {Cause::changed_items, "try --repair --original LIST"},
    {Cause::misread,
     "`lineup capacity` shows how it is read, and --format or --original corrects that"},
});
constexpr std::string_view wrong_pair =
    "the receiver gives their own --private-key, the sender's public key as --from, and any "
    "--context";

// A value as a shell takes it.
std::string as_word(const std::string& value) {
  const auto is_plain = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
  };
  if (std::all_of(value.begin(), value.end(), is_plain)) return value;
  std::string word = "'";
  for (const char c : value) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string value_of(const lineup::Notice& notice) {
  return notice.cause == Cause::sorted_column ? as_word(notice.value) : notice.value;
}

void put_in(std::string& text, std::string_view slot, const std::string& value) {
  if (const auto at = text.find(slot); at != std::string::npos)
    text.replace(at, slot.size(), value);
}

bool refuses(Cause cause) {
  return cause == Cause::order_matters || cause == Cause::not_a_list;
}

// A refusal names the format that overrules it without breaking the file, if there is one.
std::string hint_for_refusal(const lineup::Error& error) {
  std::string hint = error.hint();
  const lineup::Notice* format = overruling_format(error);
  if (format != nullptr) {
    put_in(hint, format->hint, "give --format " + format->value);
  } else if (!hint.empty()) {
    hint += "; --format lines moves its lines anyway, which may break the file";
  }
  return hint;
}

}  // namespace

const lineup::Notice* overruling_format(const lineup::Error& error) {
  const auto& details = error.details();
  const auto found =
      std::find_if(details.begin(), details.end(), [&](const lineup::Notice& detail) {
        return detail.cause == error.cause() && !detail.value.empty();
      });
  return refuses(error.cause()) && found != details.end() ? &*found : nullptr;
}

lineup::Notice with_flags(lineup::Notice notice) {
  if (const std::string option = notice.needed_option(); !option.empty()) {
    notice.hint += " (--" + option + (option == "header" ? " or --no-header, as here)" : ")");
    return notice;
  }
  if (notice.cause == Cause::more_messages && notice.hint.empty()) notice.hint = "--all gives each";
  const auto* found = std::find_if(hints.begin(), hints.end(),
                                   [&](const Hint& hint) { return hint.cause == notice.cause; });
  if (found == hints.end() || (found->words.ends_with("{value}") && notice.value.empty()))
    return notice;
  const bool of_pair = notice.cause == Cause::wrong_key && notice.value == "key pair";
  std::string hint(of_pair ? wrong_pair : found->words);
  put_in(hint, "{value}", value_of(notice));
  if (found->words.starts_with("{hint}")) put_in(hint, "{hint}", notice.hint);
  notice.hint = std::move(hint);
  return notice;
}

lineup::Error with_flags(const lineup::Error& error, bool more_decks_help) {
  if (error.cause() == Cause::other) return error;
  std::string hint = refuses(error.cause())
                         ? hint_for_refusal(error)
                         : with_flags(lineup::Notice{error.cause(), "", error.hint()}).hint;
  // The hint of "no message" is its details, joined.
  if (error.cause() == Cause::no_message && !error.details().empty()) hint.clear();
  const auto add_line = [&](std::string_view line) {
    hint.append(hint.empty() ? "" : "\n").append(line);
  };
  for (const lineup::Notice& detail : error.details()) {
    if (&detail != overruling_format(error)) add_line(with_flags(detail).line());
  }
  if (more_decks_help && error.cause() == Cause::does_not_fit) {
    add_line("more decks hold more; give their number with --decks");
  }
  return {error.code(), error.what(), hint};
}

}  // namespace cli
