// A program written against release 1, with every public name of <hf/hf.hpp>. It is frozen: if it
// no longer compiles or passes, mend the library. The values are those of Tarau's paper.
#include <functional>
#include <hf/hf.hpp>
#include <ranges>
#include <sstream>
#include <type_traits>

#include "expect.hpp"

namespace {

using namespace hf;

static_assert(std::is_same_v<Natural, mpz_class> && std::is_same_v<Naturals, std::vector<Natural>>);
static_assert(std::is_same_v<Bits, std::vector<bool>>);
static_assert(std::is_same_v<SmallNaturals, std::vector<std::uint32_t>>);
static_assert(std::is_same_v<Factoradic, SmallNaturals> &&
              std::is_same_v<Permutation, SmallNaturals>);
static_assert(max_bits == 1U << 30 && max_items == 10'000'000 && max_depth == 10'000 &&
              max_text_bytes == 512U << 20);
static_assert(std::is_base_of_v<std::runtime_error, Error> &&
              std::is_base_of_v<Error, DomainError> && std::is_base_of_v<Error, LimitError> &&
              std::is_base_of_v<Error, ParseError>);
static_assert(std::ranges::view<Stream<Natural>> && std::ranges::borrowed_range<Stream<Natural>>);

struct Sets {
  [[nodiscard]] Naturals unrank(const Natural& n) const { return widen(to_set(n)); }
  [[nodiscard]] Natural rank(const Naturals& list) const { return from_set(narrow(list)); }
};
static_assert(Transformer<Sets>);

void use_flat_codecs() {
  EXPECT(bit_length(42) == 6);
  EXPECT(to_set(42) == (SmallNaturals{1, 3, 5}) && from_set(to_set(42)) == 42);
  EXPECT(from_digits(10, to_digits(10, 2008)) == 2008 && to_digits(10, 2008).size() == 4);
  EXPECT(from_bits(to_bits(42)) == 42 && to_bits(1, 8).size() == 8);
  EXPECT(from_function(to_function(2008)) == 2008);
  EXPECT(set_to_function(function_to_set(Naturals{1, 0, 2})) == (Naturals{1, 0, 2}));
  EXPECT(from_runs(to_runs(2008)) == 2008 &&
         runs_to_bits(bits_to_runs(to_bits(2008))) == to_bits(2008));
  EXPECT(from_tuple(to_tuple(3, 42)) == 42);
  EXPECT(from_pair(to_pair(2008).first, to_pair(2008).second) == 2008);
  EXPECT(from_pepis_pair(to_pepis_pair(41).first, to_pepis_pair(41).second) == 41);
  EXPECT(from_sized_tuple(to_sized_tuple(2008)) == 2008);
  EXPECT(from_sized_tuple_bijective(to_sized_tuple_bijective(2008)) == 2008);
}

void use_permutations() {
  EXPECT(from_factoradic(to_factoradic(42)) == 42);
  EXPECT(from_factoradic_descending(to_factoradic_descending(42)) == 42);
  const FactorialSplit split = split_factorial_sum(2008);
  EXPECT(split == (FactorialSplit{.size = 7, .rank = 2008 - factorial_sum(7)}));
  const Permutation permutation{1, 4, 0, 2, 3};
  EXPECT(from_lehmer_code(to_lehmer_code(permutation)) == permutation);
  EXPECT(rank_permutation(permutation) == 42 && unrank_permutation(5, 42) == permutation);
  EXPECT(to_permutation(2008) == (Permutation{1, 4, 3, 2, 0, 5, 6}));
  EXPECT(from_permutation(to_permutation(2008)) == 2008);
  const Arrangements orders({2, 1});
  EXPECT(orders.size() == 3 && orders.count() == 3 && orders.rank(orders.unrank(2)) == 2);
}

void use_trees() {
  const Tree tree = to_hereditary_set(42);
  EXPECT(to_string(tree) == "[[[]],[[],[[]]],[[],[[[]]]]]" && from_hereditary_set(tree) == 42);
  EXPECT(from_hereditary_function(to_hereditary_function(42, 3), 3) == 42);
  EXPECT(from_hereditary_tuple(to_hereditary_tuple(42)) == 42);
  EXPECT(from_hereditary_tuple_bijective(to_hereditary_tuple_bijective(42)) == 42);
  EXPECT(from_hereditary_runs(to_hereditary_runs(42)) == 42);
  EXPECT(from_hereditary_permutation(to_hereditary_permutation(42)) == 42);
  EXPECT(unrank_tree(Sets(), 42) == tree && rank_tree(Sets(), tree, 0) == 42);

  const Tree pair = Tree::list({Tree::atom(7), Tree()});
  EXPECT(!pair.is_atom() && pair.children()[0].value() == 7 && pair.node_count() == 3);
  EXPECT(pair.depth() > Tree::atom(7).depth() && pair.text_size() == 6);
  EXPECT(pair.hash() == std::hash<Tree>()(parse_tree("[7,[]]")) && (pair < tree || tree < pair));
  std::ostringstream text;
  text << pair;
  EXPECT(text.str() == "[7,[]]" && parse_natural("42") == 42);
  EXPECT(to_string(parse_naturals("[1, 2]")) == "[1,2]" && to_string(to_set(2)) == "[1]");
}

void use_streams() {
  Stream<Natural>::Iterator at = naturals(5).begin();
  EXPECT(*at++ == 5 && at.natural() == 6 && ++at != naturals().end());
  EXPECT(*factorial_sums(3).begin() == factorial_sum(3));
  EXPECT(*stream(to_set, 42).begin() == to_set(42));
  EXPECT(*stream(to_hereditary_set, 42, 0).begin() == to_hereditary_set(42));
  const Stream<Natural>::Unrank twice = [](const Natural& n) -> Natural { return 2 * n; };
  EXPECT(*Stream<Natural>(twice, 4).begin() == 8);
}

}  // namespace

void use_hf() {
  use_flat_codecs();
  use_permutations();
  use_trees();
  use_streams();
}
