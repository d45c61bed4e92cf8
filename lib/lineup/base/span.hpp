// Ranges of a text's bytes, and of a sequence's elements.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace lineup {

/// A range of a text's bytes. 32 bits do, since the largest list at most triples in UTF-8.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] std::string_view of(std::string_view text) const {
    return text.substr(begin, end - begin);
  }
};

inline Span span_between(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

/// The range of `part`, which is a view into `text`.
inline Span span_in(std::string_view text, std::string_view part) {
  const auto begin = static_cast<std::size_t>(part.data() - text.data());
  return span_between(begin, begin + part.size());
}

/// A stretch of lines, rows or items.
struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;
  [[nodiscard]] std::size_t size() const { return end - begin; }
  bool operator==(const Range&) const = default;
};

}  // namespace lineup
