// Fingerprints that tell readings apart. They are no part of any format, and resist no attacker.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

namespace lineup {

/// A fingerprint of `first` followed by `second`.
constexpr std::uint64_t hash_pair(std::uint64_t first, std::uint64_t second) {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  std::uint64_t hash = ((first ^ (first >> 29)) + golden_ratio) * golden_ratio + second;
  hash = (hash ^ (hash >> 32)) * golden_ratio;
  return hash ^ (hash >> 29);
}

/// 64 bits on every machine, which std::hash does not give.
inline std::uint64_t hash_text(std::string_view text) {
  std::uint64_t hash = text.size();
  for (std::uint64_t word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
    std::memcpy(&word, text.data(), sizeof word);
    hash = hash_pair(hash, word);
  }
  std::uint64_t tail = 0;
  for (const char c : text) tail = tail << 8 | static_cast<unsigned char>(c);
  return hash_pair(hash, tail);
}

}  // namespace lineup
