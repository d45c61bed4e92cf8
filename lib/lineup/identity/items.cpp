#include "lineup/identity/items.hpp"

#include "lineup/limits.hpp"

namespace lineup {

void throw_too_many_items() {
  throw over_limit("the list", max_items, "items");
}

Texts to_texts(const std::vector<std::string>& items) {
  std::size_t bytes = 0;
  for (const auto& item : items) bytes += item.size();
  if (items.size() > max_items) throw_too_many_items();
  if (bytes > max_list_bytes) throw over_limit("the list", max_list_bytes, "bytes");
  Texts texts;
  texts.reserve(items.size(), bytes);
  for (const auto& item : items) texts.push_back(item);
  return texts;
}

std::vector<std::string> to_strings(const Texts& items) {
  std::vector<std::string> strings;
  strings.reserve(items.size());
  for (std::size_t i = 0; i < items.size(); ++i) strings.emplace_back(items[i]);
  return strings;
}

Texts top(const Texts& items, std::size_t count) {
  Texts kept;
  for (std::size_t i = 0; i < count; ++i) kept.push_back(items[i]);
  return kept;
}

Texts pick(const Texts& items, std::span<const std::uint32_t> indices) {
  Texts picked;
  for (const auto index : indices) picked.push_back(items[index]);
  return picked;
}

}  // namespace lineup
