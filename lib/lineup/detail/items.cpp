#include "lineup/detail/items.hpp"

#include <utility>

#include "lineup/error.hpp"
#include "lineup/limits.hpp"

namespace lineup::detail {

list::Texts to_texts(const std::vector<std::string>& items) {
  std::size_t bytes = 0;
  for (const auto& item : items) bytes += item.size();
  if (items.size() > max_items || bytes > max_list_bytes) {
    throw Error(ErrorCode::bad_input,
                items.size() > max_items ? "the list passes the limit of 10 million items"
                                         : "the list passes the limit of 512 MiB",
                "use a shorter list");
  }
  list::Texts texts;
  texts.reserve(items.size(), bytes);
  for (const auto& item : items) texts.push_back(item);
  return texts;
}

std::vector<std::string> to_strings(const list::Texts& items) {
  std::vector<std::string> strings;
  strings.reserve(items.size());
  for (std::size_t i = 0; i < items.size(); ++i) strings.emplace_back(items[i]);
  return strings;
}

list::Texts top(const list::Texts& items, std::size_t count) {
  list::Texts kept;
  for (std::size_t i = 0; i < count; ++i) kept.push_back(items[i]);
  return kept;
}

list::Texts pick(const list::Texts& items, std::span<const std::uint32_t> indices) {
  list::Texts picked;
  for (const auto index : indices) picked.push_back(items[index]);
  return picked;
}

list::Reading first_reading(list::Reader& reader) {
  auto reading = reader.next();
  if (!reading) throw Error(ErrorCode::bad_input, "the list is empty", "write one item a line");
  return std::move(*reading);
}

}  // namespace lineup::detail
