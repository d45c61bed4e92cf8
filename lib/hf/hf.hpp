// Bijections between the naturals and sets, tuples, functions, permutations and trees of them,
// after Paul Tarau's "Ranking and Unranking of Hereditarily Finite Functions and Permutations".
//
// to_x turns a natural into an x, and from_x turns it back. Every function throws DomainError for a
// negative natural, and LimitError rather than pass a limit of natural.hpp. M(b) is the time to
// multiply two naturals of b bits.
#pragma once

#include "hf/arrangements.hpp"
#include "hf/digits.hpp"
#include "hf/error.hpp"
#include "hf/factoradic.hpp"
#include "hf/function.hpp"
#include "hf/hereditary.hpp"
#include "hf/natural.hpp"
#include "hf/naturals.hpp"
#include "hf/pepis.hpp"
#include "hf/permutation.hpp"
#include "hf/runs.hpp"
#include "hf/set.hpp"
#include "hf/sized_tuple.hpp"
#include "hf/stream.hpp"
#include "hf/text.hpp"
#include "hf/transformer.hpp"
#include "hf/tree.hpp"
#include "hf/tuple.hpp"
