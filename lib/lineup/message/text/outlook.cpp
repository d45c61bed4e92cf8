#include "lineup/message/text/outlook.hpp"

namespace lineup::message::text {

Outlook::Outlook(const Model& model) : model_(model), after_edge_(model.followers(unknown, edge)) {}

void Outlook::open(const WordState& words) {
  const History& history = words.history;
  paused_ = words.pause > 0;
  if (paused_) {
    open_.followers = {after_edge_, {}, history.after_one, history.after_two};
  } else {
    open_.followers = {history.after_one, history.after_two, {}, {}};
  }
  list_branches(words.node);
  if (words.node == edge || words.node == unknown) return;
  for (Followers& followers : open_.followers) {
    followers = model_.before(followers, model_.node(words.node).end);
    followers = followers.without(model_.before(followers, words.node));
  }
}

Word Outlook::descend() {
  const Word child = open_.first == open_.last ? unknown : branches_[open_.first].first_node;
  list_branches(child);
  return child;
}

void Outlook::list_branches(Word node) {
  open_.first = open_.last = 0;
  if (node == unknown) return;
  const TrieNode here = model_.node(node);
  branches_[open_.last++] = {0, node, 0};
  std::uint64_t total = here.own;
  for (Word next = node + 1; next < here.end;) {
    const TrieNode child = model_.node(next);
    branches_[open_.last++] = {child.rank, next, total};
    total += child.subtree;
    next = child.end;
  }
  branches_[open_.last] = {symbol_count, here.end, total};
}

std::array<Masses, 2> Outlook::split(unsigned rank) {
  middle_ = open_.first;
  while (middle_ < open_.last && branches_[middle_].rank < rank) ++middle_;
  if (middle_ == open_.first) return {Masses{}, masses(open_)};
  if (middle_ == open_.last) return {masses(open_), Masses{}};
  left_.first = open_.first;
  left_.last = right_.first = middle_;
  right_.last = open_.last;
  for (unsigned i = 0; i < (paused_ ? 4 : 2); ++i) {
    left_.followers[i] = model_.before(open_.followers[i], branches_[middle_].first_node);
    right_.followers[i] = open_.followers[i].without(left_.followers[i]);
  }
  return {masses(left_), masses(right_)};
}

void Outlook::keep(bool right) {
  if (middle_ == open_.first || middle_ == open_.last) {
    (right ? open_.first : open_.last) = middle_;
  } else {
    open_ = right ? right_ : left_;
  }
}

Masses Outlook::masses(const Span& span) const {
  if (span.first == span.last) return {};
  const auto& [one, two, one_across, two_across] = span.followers;
  const std::uint64_t alone = branches_[span.last].mass_before - branches_[span.first].mass_before;
  const std::uint64_t bigram = one.blend(alone);
  return {alone, bigram, two.blend(bigram),
          paused_ ? two_across.blend(one_across.blend(alone)) : 0};
}

}  // namespace lineup::message::text
