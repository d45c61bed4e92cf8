// Tree to natural, with a stack of its own.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "hf/detail/bounds.hpp"
#include "hf/detail/chains.hpp"
#include "hf/detail/memo_budget.hpp"
#include "hf/error.hpp"
#include "hf/tree.hpp"

namespace hf::detail {

/// Member is Natural or std::uint32_t, as the flat codec has it. One object does one run.
template <class Member>
class Fold {
 public:
  using Rank = std::function<Natural(const std::vector<Member>&)>;
  /// Turns a child's natural into a member, or refuses it before its siblings are worked out.
  using Admit = std::function<Member(Natural&&)>;

  Fold(Rank rank, Admit admit, Natural ulimit, std::optional<Chains> chains = {})
      : rank_(std::move(rank)),
        admit_(std::move(admit)),
        ulimit_(std::move(ulimit)),
        chains_(std::move(chains)) {
    check_argument(ulimit_);
  }

  Natural run(const Tree& tree) {
    std::optional<Natural> finished = enter(tree);
    while (!levels_.empty()) {
      Level& level = levels_.back();
      if (finished) add_member(level, std::move(*finished));
      const std::size_t next = level.members.size();
      finished = next < level.children.size() ? enter(level.children[next]) : leave();
    }
    return std::move(finished).value_or(0);
  }

 private:
  /// An open list, inside `wraps` lists of one member.
  struct Level {
    const Tree* memo_key = nullptr;
    std::size_t wraps = 0;
    std::span<const Tree> children;
    std::vector<Member> members;
    std::uint64_t member_bits = 0;
  };

  /// The natural of `tree` if it is at hand; otherwise opens its list.
  std::optional<Natural> enter(const Tree& tree) {
    if (tree.is_atom()) {
      if (tree.value() >= ulimit_) {
        throw DomainError("an atom (" + describe(tree.value()) + ") is not below the ulimit (" +
                          describe(ulimit_) + ")");
      }
      return tree.value();
    }
    Level level;
    level.children = tree.children();
    level.memo_key = level.children.data();  // Shared subtrees have the same children.
    if (const auto known = memo_.find(level.memo_key); known != memo_.end()) return known->second;

    while (chains_ && level.children.size() == 1 && level.children[0].children().size() == 1) {
      level.children = level.children[0].children();
      ++level.wraps;
    }
    levels_.push_back(std::move(level));
    return std::nullopt;
  }

  void add_member(Level& level, Natural&& n) {
    const std::size_t bits = bit_length(n);
    level.members.push_back(admit_(std::move(n)));
    level.member_bits += bits;
    check_bit_count(waiting_bits_ += bits);
  }

  /// Closes the innermost list.
  Natural leave() {
    const Level level = std::move(levels_.back());
    levels_.pop_back();
    waiting_bits_ -= level.member_bits;

    Natural n = rank_list(level);
    check_argument(n);
    if (ulimit_ != 0) n += ulimit_;
    if (chains_ && level.wraps > 0) chains_->wrap(n, level.wraps);
    check_bit_count(bit_length(n));
    if (budget_.admit(n)) memo_.emplace(level.memo_key, n);
    return n;
  }

  Natural rank_list(const Level& level) const {
    try {
      return rank_(level.members);
    } catch (const DomainError& error) {
      std::size_t depth = level.wraps + 1;
      for (const Level& outer : levels_) depth += outer.wraps + 1;
      throw DomainError("in a list at level " + std::to_string(depth) +
                        ", with each member read as its natural: " + error.what());
    }
  }

  Rank rank_;
  Admit admit_;
  Natural ulimit_;
  std::optional<Chains> chains_;

  std::vector<Level> levels_;
  std::uint64_t waiting_bits_ = 0;

  MemoBudget budget_;
  std::unordered_map<const Tree*, Natural> memo_;
};

}  // namespace hf::detail
