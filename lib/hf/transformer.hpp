// Ranks and unranks trees with any bijection between the naturals and flat lists.
#pragma once

#include <concepts>
#include <functional>
#include <type_traits>

#include "hf/naturals.hpp"
#include "hf/tree.hpp"

namespace hf {

/// A bijection between the naturals and some set of lists: the paper's F is `unrank`, and its G is
/// `rank`, which should throw DomainError for a list outside that set. Each member of unrank(n)
/// must be less than n + ulimit, or the tree would never end.
template <class T>
concept Transformer = requires(const T& transformer, const Natural& n, const Naturals& list) {
  { transformer.unrank(n) } -> std::convertible_to<Naturals>;
  // Not convertible_to: a deduced GMP expression converts, but refers to the callee's variables.
  requires std::same_as<std::remove_cvref_t<decltype(transformer.rank(list))>, Natural>;
};

namespace detail {

Tree unrank_tree(const std::function<Naturals(const Natural&)>& unrank, const Natural& n,
                 const Natural& ulimit);
Natural rank_tree(const std::function<Natural(const Naturals&)>& rank, const Tree& tree,
                  const Natural& ulimit);

}  // namespace detail

/// The atom n if n < ulimit, and otherwise the list of the trees of transformer.unrank(n - ulimit)
/// (the paper's unrank_). Equal subtrees are shared, and all but the largest are worked out once.
/// Throws DomainError if a member is too large for the tree to end. Throws LimitError for more than
/// max_depth levels, max_items members of distinct lists, or max_bits bits in the waiting members.
template <Transformer T>
Tree unrank_tree(const T& transformer, const Natural& n, const Natural& ulimit = 0) {
  return detail::unrank_tree([&](const Natural& m) -> Naturals { return transformer.unrank(m); }, n,
                             ulimit);
}

/// The inverse of unrank_tree (the paper's rank_), with at most one call of transformer.rank for
/// each list. Throws DomainError for an atom of `ulimit` or more, and LimitError if a natural, or
/// the members that wait for their lists, would pass max_bits.
template <Transformer T>
Natural rank_tree(const T& transformer, const Tree& tree, const Natural& ulimit = 0) {
  return detail::rank_tree([&](const Naturals& list) -> Natural { return transformer.rank(list); },
                           tree, ulimit);
}

}  // namespace hf
