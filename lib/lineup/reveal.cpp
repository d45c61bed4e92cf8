#include <algorithm>
#include <utility>

#include "lineup/base/wording.hpp"
#include "lineup/identity/items.hpp"
#include "lineup/lineup.hpp"
#include "lineup/receive/file_readings.hpp"
#include "lineup/receive/item_reader.hpp"
#include "lineup/receive/originals.hpp"
#include "lineup/receive/search.hpp"
#include "lineup/receive/survey.hpp"
#include "lineup/repair/prose.hpp"
#include "lineup/scheme/report.hpp"
#include "lineup/scheme/scheme.hpp"
#include "lineup/seal/key_source.hpp"

namespace lineup {
namespace {

// The original's items as they stand in `text`. Nothing checks a raw message, so an item too many
// or too few would give a wrong one.
Groups found_in(std::string_view text, const std::vector<receive::Original>& originals,
                bool trimmed) {
  const auto oldest =
      std::find_if(originals.begin(), originals.end(),
                   [](const receive::Original& original) { return original.tried_by_release_1; });
  const Groups& original = (oldest == originals.end() ? originals[0] : *oldest).groupings[0];
  Groups found(pick(original.items(), repair::find_items(text, original.items())));
  if (trimmed || found.canon().counts == original.canon().counts) return found;
  throw Error(Cause::no_message,
              "no message: the text has " + counted(found.items().size(), "item") +
                  ", and not exactly the original's " + std::to_string(original.items().size()),
              "correct the text, so that it names each item once");
}

Revealed reveal_raw(receive::Readings& readings, const Options& options) {
  const scheme::Scheme& scheme = scheme::scheme_of(options.mode);
  const std::vector<receive::Original> originals = receive::originals_of(options);
  const Groups groups = originals.empty() ? readings.only_reading()
                                          : found_in(readings.texts()[0], originals, options.trim);
  return {{.message = scheme.reveal(groups, options).value_or(scheme::Found()).message,
           .mode = options.mode,
           .items = groups.items().size()}};
}

// Calls reveal(options), and again for each other form that release 1 gave the passphrase or
// context.
template <typename Reveal>
Revealed with_each_spelling(const Options& options, Reveal reveal) {
  try {
    return reveal(options);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::no_message) throw;
    for (auto& [key, context] : seal::KeySource::older_readings(options.key, options.context)) {
      Options older = options;
      older.key = key;
      older.context = std::move(context);
      try {
        return reveal(older);
      } catch (const Error& again) {
        if (again.code() != ErrorCode::no_message) throw;
      }
    }
    throw;
  }
}

Revealed reveal_items(const std::vector<std::string>& items, const Options& options) {
  return with_each_spelling(options, [&](const Options& spelt) {
    receive::ItemReader reader(items, options.groups);
    if (!scheme::has_check(options.mode)) return reveal_raw(reader, spelt);
    return receive::announce(receive::search(reader, spelt), spelt);
  });
}

Revealed reveal_file(std::string_view file, const Options& options, const ReadOptions& read) {
  const bool raw = !scheme::has_check(options.mode);
  if (file.empty() && raw && options.trim) return reveal_items({}, options);
  stage(options, "reading the list");
  return with_each_spelling(options, [&](const Options& spelt) {
    receive::FileReadings reader(file, read);
    const auto guesses = &spelt == &options ? reader.notices() : std::vector<Notice>();
    if (raw) {
      tell(options, guesses);
      return reveal_raw(reader, spelt);
    }
    std::vector<receive::Match> matches;
    try {
      matches = receive::survey(reader, read, spelt);
    } catch (const Error&) {
      tell(options, guesses);
      throw;
    }
    if (!matches[0].in_mended_part) tell(options, guesses);
    return receive::announce(std::move(matches), spelt);
  });
}

Options for_every_mode(Options options) {
  if (scheme::has_check(options.mode)) options.mode = Mode::sturdy;
  return options;
}

}  // namespace

Revealed find_message(const std::vector<std::string>& items, const Options& options) {
  return reveal_items(items, for_every_mode(options));
}

Revealed find_message_in_file(std::string_view file, const Options& options,
                              const ReadOptions& read) {
  return reveal_file(file, for_every_mode(options), read);
}

std::string reveal(const std::vector<std::string>& items, const Options& options) {
  return reveal_items(items, options).message;
}

std::string reveal_from_file(std::string_view file, const Options& options,
                             const ReadOptions& read) {
  return reveal_file(file, options, read).message;
}

}  // namespace lineup
