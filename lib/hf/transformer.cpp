#include "hf/transformer.hpp"

#include "hf/detail/fold.hpp"
#include "hf/detail/unfold.hpp"
#include "hf/error.hpp"

namespace hf::detail {

Tree unrank_tree(const std::function<Naturals(const Natural&)>& unrank, const Natural& n,
                 const Natural& ulimit) {
  const auto checked_unrank = [&](const Natural& m) {
    Naturals members = unrank(m);
    const Natural parent = m + ulimit;
    for (const Natural& member : members) {
      if (member >= parent) {
        throw DomainError("the transformer gives " + describe(parent) + " a member (" +
                          describe(member) + ") that is not smaller, so the tree may never end");
      }
    }
    return members;
  };
  return Unfold<Natural>(checked_unrank, ulimit).run(n);
}

Natural rank_tree(const std::function<Natural(const Naturals&)>& rank, const Tree& tree,
                  const Natural& ulimit) {
  return Fold<Natural>(rank, std::identity(), ulimit).run(tree);
}

}  // namespace hf::detail
