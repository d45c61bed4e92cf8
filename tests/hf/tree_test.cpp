#include <algorithm>
#include <sstream>
#include <unordered_set>

#include "generators.hpp"
#include "hf/hf.hpp"
#include "support/catch.hpp"

using hf::parse_tree;
using hf::Tree;
using support::nested;

TEST_CASE("a tree knows its shape") {
  const Tree tree = parse_tree("[7,[],[[100]]]");
  CHECK(tree == Tree::list({Tree::atom(7), Tree(), parse_tree("[[100]]")}));
  CHECK(tree.depth() == 3);
  CHECK(tree.node_count() == 6);
  CHECK(tree.text_size() == 14);
  CHECK(tree.children()[0].value() == 7);
  CHECK(tree.children()[0].depth() == 0);
  CHECK_FALSE(tree.children()[1].is_atom());
  CHECK_THROWS_AS(tree.value(), hf::DomainError);
  CHECK_THROWS_AS(Tree::atom(-1), hf::DomainError);
}

TEST_CASE("a tree may be replaced by its own child") {
  Tree tree = parse_tree("[[[1,2]]]");
  tree = tree.children()[0];
  CHECK(hf::to_string(tree) == "[[1,2]]");
}

TEST_CASE("atoms sort before lists, and lists lexicographically") {
  const std::vector<std::string> sorted = {"0",   "9",    "10",    "18446744073709551616",
                                           "[]",  "[0]",  "[0,0]", "[0,[]]",
                                           "[1]", "[[]]", "[[0]]"};
  std::unordered_set<Tree> distinct;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    for (std::size_t j = 0; j < sorted.size(); ++j) {
      CAPTURE(sorted[i], sorted[j]);
      CHECK(((parse_tree(sorted[i]) <=> parse_tree(sorted[j])) == (i <=> j)));
      CHECK((parse_tree(sorted[i]) == parse_tree(sorted[j])) == (i == j));
      distinct.insert(parse_tree(sorted[j]));
    }
  }
  CHECK(distinct.size() == sorted.size());
}

TEST_CASE("parsing undoes printing") {
  support::Generator random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Tree tree = random.tree(5, 4, trial);
    const std::string text = hf::to_string(tree);
    CHECK(parse_tree(text) == tree);
    CHECK(text.size() == tree.text_size());
  }
}

TEST_CASE("a long text is streamed whole") {
  std::string text = "[";
  for (int i = 0; i < 30'000; ++i) text += "[" + std::to_string(i) + ",[]],";
  text.back() = ']';
  std::ostringstream out;
  out << parse_tree(text);
  CHECK((out.str() == text));
}

TEST_CASE("parsers take white space and leading zeros") {
  CHECK(hf::to_string(parse_tree(" [ 010 ,\t[ ] ]\r\n")) == "[10,[]]");
  CHECK(hf::parse_naturals("[ 1, 08 ]") == hf::Naturals{1, 8});
  CHECK(hf::parse_natural("00018446744073709551616\n") == support::power_of_two(64));
  CHECK(hf::parse_natural(std::string(100, '0')) == 0);
}

TEST_CASE("parsers refuse all else") {
  const std::string text =
      GENERATE("", " ", "[", "]", "[]]", "[][]", "[,]", "[1,]", "[,1]", "[1 2]", "[[]", "-1", "+1",
               "1 2", "0x10", "1.5", "1e3", "[a]", "1,2");
  CAPTURE(text);
  CHECK_THROWS_AS(parse_tree(text), hf::ParseError);
  CHECK_THROWS_AS(hf::parse_naturals(text), hf::ParseError);
  CHECK_THROWS_AS(hf::parse_natural(text), hf::ParseError);
}

TEST_CASE("a parse error gives the place, and no control character") {
  CHECK_THROWS_WITH(hf::parse_naturals("[1,[2]]"),
                    "expected a natural at character 4, but found '['");
  CHECK_THROWS_WITH(parse_tree("[1\x1b]"),
                    "expected ',' or ']' at character 3, but found the byte 0x1b");
}

TEST_CASE("a tree of the greatest depth is parsed, copied, compared, printed and freed") {
  const std::string text = nested(hf::max_depth, "1");
  const Tree tree = parse_tree(text);
  const std::vector<Tree> copies(3, tree);
  CHECK(tree.depth() == hf::max_depth);
  CHECK((copies[2] == parse_tree(text)));
  CHECK((tree < parse_tree(nested(hf::max_depth, "2"))));
  CHECK((hf::to_string(tree) == text));

  CHECK_THROWS_AS(Tree::list({tree}), hf::LimitError);
  CHECK_THROWS_AS(parse_tree(nested(hf::max_depth + 1)), hf::LimitError);
  CHECK_THROWS_AS(parse_tree(std::string(1'000'000, '[')), hf::LimitError);
}

TEST_CASE("a tree of 2^200 shared nodes compares, but does not print") {
  const auto doubled = [] {
    Tree tree;
    for (int i = 0; i < 200; ++i) tree = Tree::list({tree, tree});
    return tree;
  };
  const Tree tree = doubled();
  CHECK(tree.node_count() == UINT64_MAX);
  CHECK((tree == doubled()));
  CHECK((Tree::list({tree, Tree::atom(1)}) < Tree::list({doubled(), Tree::atom(2)})));

  std::ostringstream out;
  CHECK_THROWS_AS(out << tree, hf::LimitError);
  CHECK(out.str().empty());
  CHECK_THROWS_AS(hf::to_string(tree), hf::LimitError);
  CHECK_THROWS_AS(hf::from_hereditary_tuple(tree), hf::LimitError);
}
