// Lists, keys and messages for the tests of the lineup library.
#pragma once

#include <cstddef>
#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/error.hpp"
#include "lineup/key.hpp"

namespace support {

/// Distinct items, in canonical order.
inline std::vector<std::string> make_items(std::size_t count) {
  std::vector<std::string> items;
  items.reserve(count);
  for (std::size_t i = 0; i < count; ++i) items.push_back("item" + std::to_string(1'000'000 + i));
  return items;
}

inline std::string noise(std::size_t size, std::mt19937& random) {
  std::string bytes(size, '\0');
  for (char& byte : bytes) byte = static_cast<char>(random());
  return bytes;
}

inline std::string from_hex(std::string_view hex) {
  std::string bytes;
  for (std::size_t i = 0; i + 1 < hex.size(); i += 2) {
    bytes += static_cast<char>(std::stoi(std::string(hex.substr(i, 2)), nullptr, 16));
  }
  return bytes;
}

inline lineup::Key fixed_key(char digit = '1') {
  return lineup::Key::from_key_file(std::string(64, digit));
}

/// The code of the lineup::Error that `action` throws, if it throws.
template <typename Action>
std::optional<lineup::ErrorCode> error_code(Action action) {
  try {
    action();
  } catch (const lineup::Error& error) {
    return error.code();
  }
  return std::nullopt;
}

}  // namespace support
