// Permutations: Lehmer codes, lexicographic ranks, and the bijection with all naturals.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hf/factoradic.hpp"
#include "hf/natural.hpp"

namespace hf {

/// Each of 0..size-1, once. Every function here throws LimitError for more than max_items items.
using Permutation = std::vector<std::uint32_t>;

/// For each item, the number of later items that are smaller (the paper's perm_lehmer).
/// Throws DomainError unless given a permutation. O(size log size).
Factoradic to_lehmer_code(std::span<const std::uint32_t> permutation);

/// The permutation with this Lehmer code (the paper's perm_lehmer, run backwards).
/// Throws DomainError unless code[i] < size - i. O(size log size).
Permutation from_lehmer_code(std::span<const std::uint32_t> code);

/// The permutation of 0..size-1 at `rank` in lexicographic order (the paper's nth2perm).
/// Throws DomainError unless rank < size!. O(M(b) log b + size log size) for a rank of b bits.
Permutation unrank_permutation(std::size_t size, const Natural& rank);

/// The place of `permutation` among those of its size, from 0 (the paper's perm2nth).
/// Throws DomainError unless given a permutation. O(M(b) log b + size log size) for b bits.
Natural rank_permutation(std::span<const std::uint32_t> permutation);

/// The permutation at `n` when all are listed by size, then lexicographically (the paper's
/// nat2perm). O(M(b) log b) for b bits.
Permutation to_permutation(const Natural& n);

/// The inverse of to_permutation (the paper's perm2nat).
/// Throws DomainError unless given a permutation. O(M(b) log b) for a result of b bits.
Natural from_permutation(std::span<const std::uint32_t> permutation);

}  // namespace hf
