// Many short strings in one buffer.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/base/memory.hpp"

namespace lineup {

/// A sequence of strings that costs no allocation for each.
class Texts {
 public:
  void reserve(std::size_t count, std::size_t bytes) {
    reserve_large(ends_, count);
    reserve_large(bytes_, bytes);
  }
  void push_back(std::string_view text) {
    bytes_.append(text);
    ends_.push_back(bytes_.size());
  }

  void append(const Texts& others) {
    for (const std::size_t end : others.ends_) ends_.push_back(bytes_.size() + end);
    bytes_.append(others.bytes_);
  }

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] bool empty() const { return ends_.empty(); }
  /// All the strings, with nothing between them.
  [[nodiscard]] std::string_view joined() const { return bytes_; }
  /// The size of all the strings together.
  [[nodiscard]] std::size_t bytes() const { return bytes_.size(); }
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    const std::size_t begin = index == 0 ? 0 : ends_[index - 1];
    return {bytes_.data() + begin, ends_[index] - begin};
  }
  bool operator==(const Texts&) const = default;

 private:
  std::string bytes_;
  std::vector<std::size_t> ends_;
};

/// The first index in [low, high) for which `before` is false, by binary search.
template <typename Predicate>
std::size_t first_not(std::size_t low, std::size_t high, Predicate before) {
  while (low < high) {
    const std::size_t middle = low + (high - low) / 2;
    if (before(middle)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

}  // namespace lineup
