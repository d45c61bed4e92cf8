// The paper's propositions on trees.
#include <algorithm>

#include "generators.hpp"
#include "hf/hf.hpp"
#include "support/catch.hpp"

using hf::Natural;
using hf::Naturals;
using hf::Tree;

namespace {

constexpr int tree_trials = 100;

struct TreeCodec {
  const char* name;
  Tree (*unrank)(const Natural&, const Natural&);
  Natural (*rank)(const Tree&, const Natural&);
};

const TreeCodec hfs = {"hfs", hf::to_hereditary_set, hf::from_hereditary_set};
const TreeCodec hff = {"hff", hf::to_hereditary_function, hf::from_hereditary_function};
const TreeCodec hff1 = {"hff1", hf::to_hereditary_tuple, hf::from_hereditary_tuple};
const TreeCodec bijective = {"hff1-bijective", hf::to_hereditary_tuple_bijective,
                             hf::from_hereditary_tuple_bijective};
const TreeCodec hff2 = {"hff2", hf::to_hereditary_runs, hf::from_hereditary_runs};
const TreeCodec hfp = {"hfp", hf::to_hereditary_permutation, hf::from_hereditary_permutation};

/// A user's own bijection: the digits in bijective base 3, each less one.
struct Ternary {
  [[nodiscard]] Naturals unrank(Natural n) const {
    Naturals digits;
    for (; n > 0; n = (n - 1) / 3) digits.emplace_back((n - 1) % 3);
    return digits;
  }
  [[nodiscard]] Natural rank(const Naturals& digits) const {
    Natural n;
    for (std::size_t at = digits.size(); at-- > 0;) n = n * 3 + digits[at] + 1;
    return n;
  }
};

struct FromFunctions {
  Naturals (*unrank)(const Natural&);
  Natural (*rank)(std::span<const Natural>);
};

static_assert(hf::Transformer<Ternary> && hf::Transformer<FromFunctions> && !hf::Transformer<int>);

/// Each list's members sorted by `less`, without repeats.
Tree as_set(const Tree& tree, const auto& less) {
  if (tree.is_atom()) return tree;
  std::vector<Tree> members;
  for (const Tree& child : tree.children()) members.push_back(as_set(child, less));
  std::sort(members.begin(), members.end(), less);
  members.erase(std::unique(members.begin(), members.end()), members.end());
  return Tree::list(members);
}

bool holds(const Tree& tree, const Tree& part) {
  const auto children = tree.children();
  return tree == part || std::any_of(children.begin(), children.end(),
                                     [&](const Tree& child) { return holds(child, part); });
}

}  // namespace

TEST_CASE("rank undoes unrank") {
  const TreeCodec codec = GENERATE(hfs, hff, hff1, bijective, hff2, hfp);
  const Natural ulimit = GENERATE(as<Natural>(), 0, 1, 2, 10, 1000, support::power_of_two(70));
  support::Generator random(1);
  for (int trial = 0; trial < tree_trials; ++trial) {
    for (const Natural& n : {Natural(trial), random.natural(300)}) {
      CAPTURE(codec.name, ulimit, n);
      CHECK(codec.rank(codec.unrank(n, ulimit), ulimit) == n);
    }
  }
}

TEST_CASE("unrank undoes rank") {
  const int ulimit = GENERATE(0, 1, 2, 4);
  support::Generator random(2);
  for (int trial = 0; trial < tree_trials; ++trial) {
    const Tree deep = random.tree(6, 3, ulimit);
    const Tree shallow = random.tree(ulimit == 0 ? 3 : 2, 3, ulimit);  // Each level is a power.
    CAPTURE(ulimit, deep, shallow);
    CHECK(hff.unrank(hff.rank(shallow, ulimit), ulimit) == shallow);
    CHECK(hff2.unrank(hff2.rank(shallow, ulimit), ulimit) == shallow);
    CHECK(bijective.unrank(bijective.rank(deep, ulimit), ulimit) == deep);
    if (holds(deep, hf::parse_tree(ulimit == 0 ? "[[]]" : "[0]"))) {
      CHECK_THROWS_AS(hff1.rank(deep, ulimit), hf::DomainError);
    } else {
      CHECK(hff1.unrank(hff1.rank(deep, ulimit), ulimit) == deep);
    }

    const Tree set = as_set(shallow, std::greater());
    const Tree sorted = as_set(set, [&](const Tree& left, const Tree& right) {
      return hfs.rank(left, ulimit) < hfs.rank(right, ulimit);
    });
    CHECK(hfs.unrank(hfs.rank(set, ulimit), ulimit) == sorted);

    std::vector<Tree> members;
    for (const auto n : random.permutation(random.below(40))) {
      members.push_back(hfp.unrank(n, ulimit));
    }
    const Tree permutation = Tree::list(members);
    CHECK(hfp.unrank(hfp.rank(permutation, ulimit), ulimit) == permutation);
  }
}

TEST_CASE("a user's transformer gives a bijection") {
  CHECK(hf::to_string(hf::unrank_tree(Ternary(), 3)) == "[[[[]]]]");
  CHECK(hf::to_string(hf::unrank_tree(Ternary(), 24, 2)) == "[0,0,1]");
  const int ulimit = GENERATE(0, 1, 3, 10);
  support::Generator random(3);
  const FromFunctions any_list = {hf::to_sized_tuple_bijective, hf::from_sized_tuple_bijective};
  for (int trial = 0; trial < tree_trials; ++trial) {
    const Natural n = random.natural(200);
    const Tree tree = random.tree(5, 3, ulimit);
    CAPTURE(ulimit, n, tree);
    CHECK(hf::rank_tree(Ternary(), hf::unrank_tree(Ternary(), n, ulimit), ulimit) == n);
    CHECK(hf::unrank_tree(any_list, hf::rank_tree(any_list, tree, ulimit), ulimit) == tree);
  }
}

TEST_CASE("a transformer whose members do not shrink is refused") {
  const FromFunctions endless = {[](const Natural& n) { return Naturals{n}; }, hf::from_tuple};
  CHECK_THROWS_AS(hf::unrank_tree(endless, 5), hf::DomainError);
  CHECK(hf::to_string(hf::unrank_tree(endless, 5, 2)) == "[[1]]");
}

TEST_CASE("chains of single members are the same in one shift as level by level") {
  const FromFunctions paper = {hf::to_sized_tuple, hf::from_sized_tuple};
  const FromFunctions mended = {hf::to_sized_tuple_bijective, hf::from_sized_tuple_bijective};
  const int ulimit = GENERATE(0, 1, 2, 3, 7, 8, 1000);
  support::Generator random(4);
  for (int trial = 0; trial < tree_trials; ++trial) {
    const Natural n = ((random.natural(trial % 20) + 1) << (10 + random.below(90))) - ulimit;
    CAPTURE(ulimit, n);
    const Tree tree = hf::unrank_tree(paper, n, ulimit);
    CHECK(hff1.unrank(n, ulimit) == tree);
    CHECK(hff1.rank(tree, ulimit) == n);
    const Tree mended_tree = hf::unrank_tree(mended, n - 1, ulimit);
    CHECK(bijective.unrank(n - 1, ulimit) == mended_tree);
    CHECK(bijective.rank(mended_tree, ulimit) == n - 1);
  }
}

TEST_CASE("trees outside a codec's domain are refused") {
  using hf::DomainError;
  using hf::parse_tree;
  for (const TreeCodec& codec : {hfs, hff, hff1, bijective, hff2, hfp}) {
    CAPTURE(codec.name);
    CHECK_THROWS_AS(codec.rank(parse_tree("0"), 0), DomainError);
    CHECK_THROWS_AS(codec.rank(parse_tree("[0,[4]]"), 4), DomainError);
    CHECK_THROWS_AS(codec.rank(parse_tree("[]"), -1), DomainError);
    CHECK_THROWS_AS(codec.unrank(-1, 0), DomainError);
    CHECK_THROWS_AS(codec.unrank(1, -1), DomainError);
  }
  CHECK_THROWS_AS(hfs.rank(parse_tree("[[0,1],[1,0]]"), 2), DomainError);
  CHECK_THROWS_WITH(hfs.rank(parse_tree("[[[],[]]]"), 0), ContainsSubstring("level 2"));
  CHECK_THROWS_AS(hff1.rank(parse_tree("[[[[]]]]"), 0), DomainError);
  CHECK_THROWS_AS(hfp.rank(parse_tree("[[[]]]"), 0), DomainError);
  CHECK_THROWS_AS(hfp.rank(parse_tree("[0,99999999999]"), Natural("100000000000")), DomainError);
}

TEST_CASE("equal subtrees are one node") {
  const auto check_shared = [](const Tree& tree) {
    REQUIRE(hf::to_string(tree) == "[[[]],[[]],[[]]]");
    CHECK(tree.children()[0].children().data() == tree.children()[2].children().data());
  };
  check_shared(hff.unrank(42, 0));
  check_shared(hf::parse_tree("[[[]],[[]],[[]]]"));
}
