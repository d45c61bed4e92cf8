// Hashes of naturals and trees.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "hf/detail/limbs.hpp"
#include "hf/tree.hpp"

namespace hf::detail {

constexpr std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t word) {
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  hash = (hash + word + 1) * golden_ratio;
  hash = (hash ^ hash >> 32) * golden_ratio;
  return hash ^ hash >> 29;
}

struct NaturalHash {
  std::size_t operator()(const Natural& n) const {
    std::uint64_t hash = 0x243f6a8885a308d3;  // Anything but the hash of the empty list.
    for (const Limb limb : limbs_of(n)) hash = mix_hash(hash, limb);
    return static_cast<std::size_t>(hash);
  }
};

inline std::size_t list_hash(std::span<const Tree> children) {
  std::uint64_t hash = 0;
  for (const Tree& child : children) hash = mix_hash(mix_hash(hash, 0), child.hash());
  return static_cast<std::size_t>(hash);
}

}  // namespace hf::detail
