// The text of naturals, lists and trees.
#include "hf/hf.hpp"
#include "target.hpp"

namespace {

template <typename Action>
void unless_refused(Action action) {
  try {
    action();
  } catch (const hf::Error&) {
    return;
  }
}

}  // namespace

void fuzz(std::string_view input) {
  unless_refused(
      [&] { require(hf::parse_natural(input) == hf::parse_tree(input).value(), "an atom"); });
  unless_refused([&] {
    const std::string flat = hf::to_string(hf::parse_naturals(input));
    require(flat == hf::to_string(hf::parse_tree(input)), "a flat list is a tree");
  });
  unless_refused([&] {
    const hf::Tree tree = hf::parse_tree(input);
    require(hf::parse_tree(hf::to_string(tree)) == tree, "a tree's text gives the tree");
    // Deeper trees have naturals of up to 2^30 bits, which would stall the search.
    if (tree.depth() > 2) return;
    const hf::Natural n = hf::from_hereditary_tuple_bijective(tree, 10);
    require(hf::to_hereditary_tuple_bijective(n, 10) == tree, "a tree's natural gives the tree");
  });
}
