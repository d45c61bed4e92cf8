#include <algorithm>
#include <utility>

#include "lineup/base/wording.hpp"
#include "lineup/identity/items.hpp"
#include "lineup/lineup.hpp"
#include "lineup/reading/item_reader.hpp"
#include "lineup/reading/originals.hpp"
#include "lineup/reading/prose.hpp"
#include "lineup/reading/reader.hpp"
#include "lineup/reading/search.hpp"
#include "lineup/scheme/report.hpp"
#include "lineup/scheme/scheme.hpp"
#include "lineup/seal/key_source.hpp"

namespace lineup {
namespace {

// The original's items as they stand in `text`. Nothing checks a raw message, so an item too many
// or too few would give a wrong one.
Groups found_in(std::string_view text, const std::vector<reading::Original>& originals,
                bool trimmed) {
  const auto owed = std::find_if(originals.begin(), originals.end(),
                                 [](const reading::Original& original) { return original.owed; });
  const Groups& original = (owed == originals.end() ? originals[0] : *owed).groupings[0];
  Groups found(pick(original.items(), reading::find_items(text, original.items())));
  if (trimmed || found.canon().counts == original.canon().counts) return found;
  throw Error(Cause::no_message,
              "no message: the text has " + counted(found.items().size(), "item") +
                  ", and not exactly the original's " + std::to_string(original.items().size()),
              "correct the text, so that it names each item once");
}

std::string reveal_from(reading::Readings& readings, const Options& options) {
  const scheme::Scheme& scheme = scheme::scheme_of(options.mode);
  if (scheme.has_check()) return reading::search(readings, options);

  const std::vector<reading::Original> originals = reading::originals_of(options);
  const Groups groups = originals.empty() ? readings.only_reading()
                                          : found_in(readings.texts()[0], originals, options.trim);
  return scheme.reveal(groups, options).value_or(scheme::Found()).message;
}

// Calls reveal(options), and again for each other form that release 1 gave the passphrase or
// context.
template <typename Reveal>
std::string with_each_spelling(const Options& options, Reveal reveal) {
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

}  // namespace

std::string reveal(const std::vector<std::string>& items, const Options& options) {
  return with_each_spelling(options, [&](const Options& spelt) {
    reading::ItemReader reader(items, options.groups);
    return reveal_from(reader, spelt);
  });
}

std::string reveal_from_file(std::string_view file, const Options& options,
                             const ReadOptions& read) {
  const bool raw = !scheme::scheme_of(options.mode).has_check();
  if (file.empty() && raw && options.trim) return reveal({}, options);
  stage(options, "reading the list");
  return with_each_spelling(options, [&](const Options& spelt) {
    reading::Reader reader(file, read);
    if (&spelt == &options) tell(options, reader.notices());
    return reveal_from(reader, spelt);
  });
}

}  // namespace lineup
