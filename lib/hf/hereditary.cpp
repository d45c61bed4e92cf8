#include "hf/hereditary.hpp"

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "hf/detail/fold.hpp"
#include "hf/detail/unfold.hpp"
#include "hf/error.hpp"
#include "hf/function.hpp"
#include "hf/permutation.hpp"
#include "hf/runs.hpp"
#include "hf/set.hpp"
#include "hf/sized_tuple.hpp"

namespace hf {
namespace {

using detail::Chains;
using detail::Fold;
using detail::narrow_member;
using detail::Unfold;

std::uint32_t permutation_member(const Natural& n) {
  if (n >= max_items) {
    throw DomainError("not a permutation: the natural of a member (" + detail::describe(n) +
                      ") is not below the size of its list");
  }
  return static_cast<std::uint32_t>(n.get_ui());
}

/// Refuses a tree of tuples whose natural would pass max_bits, by adding up lengths alone. The
/// length doubles with each level of pairs, so finding out by computing would take seconds.
/// `offset` is what the codec adds to the natural of each list that is not empty.
void check_tuple_tree_bits(const Tree& root, const Natural& ulimit, const Natural& offset) {
  struct Level {
    std::span<const Tree> children;
    std::size_t next = 0;
    std::uint64_t tuple_bits = 0;
  };
  std::unordered_map<const Tree*, std::uint64_t> least_bits{{nullptr, bit_length(ulimit)}};
  std::vector<Level> levels;
  if (!root.children().empty()) levels.push_back({root.children()});

  while (!levels.empty()) {
    Level& level = levels.back();
    const std::size_t size = level.children.size();
    if (level.next == size) {
      const bool all_ones = level.tuple_bits == 0 && offset == 0;  // 2^(size - 1) - 1
      const std::uint64_t bits = all_ones ? size - 1 : level.tuple_bits + size;
      detail::check_bit_count(bits);
      least_bits[level.children.data()] = std::max<std::uint64_t>(bits, bit_length(offset));
      levels.pop_back();
      continue;
    }
    const Tree& child = level.children[level.next];
    const auto known = least_bits.find(child.children().data());
    if (known == least_bits.end()) {
      levels.push_back({child.children()});
      continue;
    }
    const std::uint64_t rows = child.is_atom() ? bit_length(child.value()) : known->second;
    ++level.next;
    if (rows > 0) level.tuple_bits = std::max(level.tuple_bits, (rows - 1) * size + level.next);
  }
}

}  // namespace

Tree to_hereditary_set(const Natural& n, const Natural& ulimit) {
  return Unfold<std::uint32_t>(to_set, ulimit).run(n);
}

Natural from_hereditary_set(const Tree& tree, const Natural& ulimit) {
  return Fold<std::uint32_t>(from_set, narrow_member, ulimit).run(tree);
}

Tree to_hereditary_function(const Natural& n, const Natural& ulimit) {
  return Unfold<std::uint32_t>(to_function, ulimit).run(n);
}

Natural from_hereditary_function(const Tree& tree, const Natural& ulimit) {
  return Fold<std::uint32_t>(from_function, narrow_member, ulimit).run(tree);
}

Tree to_hereditary_tuple(const Natural& n, const Natural& ulimit) {
  return Unfold<Natural>(to_sized_tuple, ulimit, Chains(ulimit)).run(n);
}

Natural from_hereditary_tuple(const Tree& tree, const Natural& ulimit) {
  check_tuple_tree_bits(tree, ulimit, ulimit);
  return Fold<Natural>(from_sized_tuple, std::identity(), ulimit, Chains(ulimit)).run(tree);
}

Tree to_hereditary_tuple_bijective(const Natural& n, const Natural& ulimit) {
  return Unfold<Natural>(to_sized_tuple_bijective, ulimit, Chains(ulimit + 1)).run(n);
}

Natural from_hereditary_tuple_bijective(const Tree& tree, const Natural& ulimit) {
  const Natural offset = ulimit + 1;
  check_tuple_tree_bits(tree, ulimit, offset);
  return Fold<Natural>(from_sized_tuple_bijective, std::identity(), ulimit, Chains(offset))
      .run(tree);
}

Tree to_hereditary_runs(const Natural& n, const Natural& ulimit) {
  return Unfold<std::uint32_t>(to_runs, ulimit).run(n);
}

Natural from_hereditary_runs(const Tree& tree, const Natural& ulimit) {
  return Fold<std::uint32_t>(from_runs, narrow_member, ulimit).run(tree);
}

Tree to_hereditary_permutation(const Natural& n, const Natural& ulimit) {
  return Unfold<std::uint32_t>(to_permutation, ulimit).run(n);
}

Natural from_hereditary_permutation(const Tree& tree, const Natural& ulimit) {
  return Fold<std::uint32_t>(from_permutation, permutation_member, ulimit).run(tree);
}

}  // namespace hf
