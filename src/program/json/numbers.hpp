// JSON sets no limit on a number, but the parser refuses one that no double holds.
#pragma once

#include <deque>
#include <string>
#include <string_view>

namespace cli {

struct MaskedNumbers {
  /// With `0.0`, padded to the same length, for each number that is not a short integer.
  std::string json{};
  std::deque<std::string> numbers{};  ///< Those numbers, as they were written.
};

MaskedNumbers mask_numbers(std::string_view json);

}  // namespace cli
