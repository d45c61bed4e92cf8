// Hereditarily finite sets, functions and permutations: a flat codec applied again to each member.
//
// The naturals below `ulimit` are atoms. Equal subtrees are shared, and each function takes time
// near-linear in the natural's bits and the members of the tree's distinct lists.
// Each to_ function throws LimitError for more than max_depth levels or max_items such members.
// Each from_ function throws DomainError for an atom of `ulimit` or more, and LimitError if the
// result would pass max_bits.
#pragma once

#include "hf/natural.hpp"
#include "hf/tree.hpp"

namespace hf {

/// The tree of to_set, by Ackermann's encoding (the paper's nat2hfs).
Tree to_hereditary_set(const Natural& n, const Natural& ulimit = 0);
/// The paper's hfs2nat. Members may come in any order. Throws DomainError for a repeated one.
Natural from_hereditary_set(const Tree& tree, const Natural& ulimit = 0);

/// The tree of to_function (the paper's nat2hff).
Tree to_hereditary_function(const Natural& n, const Natural& ulimit = 0);
/// The paper's hff2nat, on any tree.
Natural from_hereditary_function(const Tree& tree, const Natural& ulimit = 0);

/// The tree of to_sized_tuple (the paper's nat2hff1). That of 2^k is k + 2 levels deep.
Tree to_hereditary_tuple(const Natural& n, const Natural& ulimit = 0);
/// The paper's hff2nat1. Throws DomainError for a list whose only member has the natural 0: that is
/// [[]] with no atoms, and [0] with them.
Natural from_hereditary_tuple(const Tree& tree, const Natural& ulimit = 0);

/// The tree of to_sized_tuple_bijective, which the paper does not have.
Tree to_hereditary_tuple_bijective(const Natural& n, const Natural& ulimit = 0);
/// The inverse of to_hereditary_tuple_bijective, on any tree.
Natural from_hereditary_tuple_bijective(const Tree& tree, const Natural& ulimit = 0);

/// The tree of to_runs (the paper's nat2hff2).
Tree to_hereditary_runs(const Natural& n, const Natural& ulimit = 0);
/// The paper's hff2nat2, on any tree.
Natural from_hereditary_runs(const Tree& tree, const Natural& ulimit = 0);

/// The tree of to_permutation (the paper's nat2hfp).
Tree to_hereditary_permutation(const Natural& n, const Natural& ulimit = 0);
/// The paper's hfp2nat. Throws DomainError unless the naturals of each list's members are a
/// permutation.
Natural from_hereditary_permutation(const Tree& tree, const Natural& ulimit = 0);

}  // namespace hf
