// Builds trees in which equal subtrees are one node.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <unordered_map>
#include <utility>

#include "hf/detail/bounds.hpp"
#include "hf/detail/hashes.hpp"
#include "hf/tree.hpp"

namespace hf::detail {

/// Throws LimitError once its distinct lists have more than max_items members in all.
class TreePool {
 public:
  Tree atom(Natural value) {
    const std::size_t hash = NaturalHash{}(value);
    for (auto [it, end] = trees_.equal_range(hash); it != end; ++it) {
      if (it->second.is_atom() && it->second.value() == value) return it->second;
    }
    return trees_.emplace(hash, Tree::atom(std::move(value)))->second;
  }

  /// The children must come from this pool, which makes comparing them O(1).
  Tree list(std::span<const Tree> children) {
    if (children.empty()) return {};
    const std::size_t hash = list_hash(children);
    for (auto [it, end] = trees_.equal_range(hash); it != end; ++it) {
      const auto known = it->second.children();
      if (std::equal(known.begin(), known.end(), children.begin(), children.end())) {
        return it->second;
      }
    }
    check_item_count(items_ += children.size());
    return trees_.emplace(hash, Tree::list({children.begin(), children.end()}))->second;
  }

 private:
  std::unordered_multimap<std::size_t, Tree> trees_;
  std::size_t items_ = 0;
};

}  // namespace hf::detail
