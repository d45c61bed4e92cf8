#include <deque>
#include <utility>

#include "lineup/detail/items.hpp"
#include "lineup/detail/raw.hpp"
#include "lineup/detail/report.hpp"
#include "lineup/lineup.hpp"
#include "lineup/list/prose.hpp"
#include "lineup/search/search.hpp"

namespace lineup {
namespace {

std::string joined(const std::vector<std::string>& items) {
  std::string text;
  for (const auto& item : items) text.append(item).append("\n");
  return text;
}

// Nothing checks a raw message, so an item too many or too few would give a wrong one.
std::string reveal_raw_text(std::string_view text, const Options& options) {
  const list::Texts original = detail::to_texts(options.original);
  const list::Texts found = detail::pick(original, list::find_items(text, original));
  if (!options.trim && list::canonicalize(found).counts != list::canonicalize(original).counts) {
    throw Error(ErrorCode::no_message,
                "no message: the text has " + detail::counted(found.size(), "item") +
                    ", and not exactly the original's " + std::to_string(original.size()),
                "correct the text, so that it names each item once");
  }
  return detail::reveal_raw(found, options);
}

std::string repaired(search::Search& search) {
  if (auto message = search.repair()) return std::move(*message);
  throw search.failure();
}

// Where the original's items are looked for, the text need not be a list.
std::optional<list::Reading> next_reading(list::Reader& reader, const Options& options) {
  try {
    return reader.next();
  } catch (const Error&) {
    if (options.original.empty()) throw;
    return std::nullopt;
  }
}

}  // namespace

std::string reveal(const std::vector<std::string>& items, const Options& options) {
  const list::Texts texts = detail::to_texts(items);
  const std::string text = options.original.empty() ? "" : joined(items);
  if (options.mode != Mode::sealed) {
    return options.original.empty() ? detail::reveal_raw(texts, options)
                                    : reveal_raw_text(text, options);
  }
  search::Search search(options);
  if (auto message = search.try_text(text)) return std::move(*message);
  if (auto message = search.try_list(texts)) return std::move(*message);
  return repaired(search);
}

std::string reveal_from_file(std::string_view file, const Options& options,
                             const ReadOptions& read) {
  if (file.empty() && options.mode != Mode::sealed && options.trim) return reveal({}, options);
  detail::stage(options, "reading the list");
  list::Reader reader(file, read);
  detail::notes(options, reader.notes());
  if (options.mode != Mode::sealed) {
    return options.original.empty()
               ? detail::reveal_raw(detail::first_reading(reader).items(), options)
               : reveal_raw_text(reader.text(), options);
  }
  std::deque<list::Reading> readings;
  search::Search search(options);
  if (auto message = search.try_text(reader.text())) return std::move(*message);
  while (auto reading = next_reading(reader, options)) {
    readings.push_back(std::move(*reading));
    if (auto message = search.try_list(readings.back().items())) return std::move(*message);
  }
  return repaired(search);
}

}  // namespace lineup
