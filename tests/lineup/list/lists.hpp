// What the tests of the list stage share.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <random>
#include <string>
#include <vector>

#include "lineup/error.hpp"
#include "lineup/list/identity.hpp"
#include "lineup/list/reading.hpp"
#include "support/catch.hpp"

namespace lists {

using Strings = std::vector<std::string>;
using Order = std::vector<std::uint32_t>;

inline const Strings towns{"Oslo",          "Lima",  "New York", "Cairo",  "São Paulo", "Perth",
                           "Dar es Salaam", "Hanoi", "Quito",    "Zürich", "Accra",     "Rome"};

inline Strings strings_of(const lineup::list::Texts& texts) {
  Strings strings;
  for (std::size_t index = 0; index < texts.size(); ++index) strings.emplace_back(texts[index]);
  return strings;
}

inline lineup::list::Texts texts_of(const Strings& strings) {
  lineup::list::Texts texts;
  for (const std::string& text : strings) texts.push_back(text);
  return texts;
}

inline Strings identities_of(Strings items) {
  for (std::string& item : items) item = lineup::list::identity(item);
  return items;
}

/// Each item between `before` and `after`, where `#` stands for its number.
inline std::string each(const Strings& items, const std::string& before,
                        const std::string& after = "\n") {
  std::string text;
  for (std::size_t index = 0; index < items.size(); ++index) {
    std::string marker = before;
    if (const auto at = marker.rfind('#'); at != std::string::npos)
      marker.replace(at, 1, std::to_string(index + 1));
    text.append(marker).append(items[index]).append(after);
  }
  return text;
}

inline std::string joined(const Strings& items, const std::string& separator,
                          const std::string& last) {
  std::string text;
  for (std::size_t index = 0; index < items.size(); ++index) {
    text.append(index == 0 ? "" : (index + 1 == items.size() ? last : separator))
        .append(items[index]);
  }
  return text;
}

/// `text` must outlive the result.
inline lineup::list::Reading first_reading(std::string_view text,
                                           const lineup::ReadOptions& options = {}) {
  const auto reading = lineup::list::Reader(text, options).next();
  if (!reading) throw std::logic_error("no first reading");
  return *reading;
}

inline Strings items_of(const std::string& text, const lineup::ReadOptions& options = {}) {
  return strings_of(first_reading(text, options).items());
}

/// Whether one of the readings of `text` has the identities of `items`.
inline bool finds(const std::string& text, const Strings& items,
                  const lineup::ReadOptions& options = {}) {
  lineup::list::Reader reader(text, options);
  while (const auto reading = reader.next()) {
    if (identities_of(strings_of(reading->items())) == identities_of(items)) return true;
  }
  return false;
}

inline Order in_order(std::size_t size) {
  Order order(size);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

inline Strings backwards(const Strings& items) {
  return {items.rbegin(), items.rend()};
}

/// `text` as it is written with its first `count` items, or all, in reverse.
inline std::string reversed(const std::string& text, const lineup::ReadOptions& read = {},
                            const lineup::WriteOptions& write = {}, std::size_t count = 0) {
  const auto reading = first_reading(text, read);
  Order order = in_order(count > 0 ? count : reading.items().size());
  std::reverse(order.begin(), order.end());
  return reading.write(order, write);
}

/// The cause and the hint of the Error that `action` throws.
inline std::string error_of(const std::function<void()>& action,
                            lineup::ErrorCode code = lineup::ErrorCode::bad_input) {
  try {
    action();
  } catch (const lineup::Error& error) {
    CHECK(error.code() == code);
    return error.what() + ("\n" + error.hint());
  }
  return "no error";
}

}  // namespace lists
