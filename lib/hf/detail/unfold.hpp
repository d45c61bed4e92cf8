// Natural to tree, with a stack of its own.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

#include "hf/detail/bounds.hpp"
#include "hf/detail/chains.hpp"
#include "hf/detail/hashes.hpp"
#include "hf/detail/memo_budget.hpp"
#include "hf/detail/tree_pool.hpp"
#include "hf/tree.hpp"

namespace hf::detail {

/// Member is Natural or std::uint32_t, as the flat codec has it. One object does one run.
template <class Member>
class Unfold {
 public:
  using Unrank = std::function<std::vector<Member>(const Natural&)>;

  Unfold(Unrank unrank, Natural ulimit, std::optional<Chains> chains = {})
      : unrank_(std::move(unrank)), ulimit_(std::move(ulimit)), chains_(std::move(chains)) {
    check_argument(ulimit_);
  }

  Tree run(const Natural& n) {
    std::optional<Tree> finished = enter(n);
    while (!levels_.empty()) {
      Level& level = levels_.back();
      if (finished) level.children.push_back(std::move(*finished));
      finished = level.children.size() < level.members.size() ? enter(take_member(level)) : leave();
    }
    return finished.value_or(Tree());
  }

 private:
  /// An open list, inside `wraps` lists of one member.
  struct Level {
    std::optional<Natural> memo_key;
    std::size_t wraps = 0;
    std::vector<Member> members;
    std::vector<Tree> children;
  };

  /// The tree of `n` if it is at hand; otherwise opens its list.
  std::optional<Tree> enter(Natural n) {
    check_argument(n);
    if (n < ulimit_) return pool_.atom(std::move(n));
    if (const auto known = memo_.find(n); known != memo_.end()) return known->second;

    Level level;
    if (budget_.admit(n)) level.memo_key = n;
    if (chains_) level.wraps = chains_->unwrap(n);
    check_depth(depth_ += level.wraps + 1);
    n -= ulimit_;
    level.members = unrank_(n);
    check_item_count(open_items_ += level.members.size());
    if constexpr (std::is_same_v<Member, Natural>) {
      for (const Natural& member : level.members) waiting_bits_ += bit_length(member);
      check_bit_count(waiting_bits_);
    }
    levels_.push_back(std::move(level));
    return std::nullopt;
  }

  Natural take_member(Level& level) {
    Member& member = level.members[level.children.size()];
    if constexpr (std::is_same_v<Member, Natural>) waiting_bits_ -= bit_length(member);
    return std::move(member);
  }

  /// Closes the innermost list.
  Tree leave() {
    Level level = std::move(levels_.back());
    levels_.pop_back();
    depth_ -= level.wraps + 1;
    open_items_ -= level.members.size();

    Tree tree = pool_.list(level.children);
    for (std::size_t i = 0; i < level.wraps; ++i) tree = pool_.list({&tree, 1});
    if (level.memo_key) memo_.emplace(std::move(*level.memo_key), tree);
    return tree;
  }

  Unrank unrank_;
  Natural ulimit_;
  std::optional<Chains> chains_;

  std::vector<Level> levels_;
  std::size_t depth_ = 0;
  std::size_t open_items_ = 0;
  std::uint64_t waiting_bits_ = 0;

  TreePool pool_;
  MemoBudget budget_;
  std::unordered_map<Natural, Tree, NaturalHash> memo_;
};

}  // namespace hf::detail
