#include "lineup/layout/nodes/nodes.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout::nodes {
namespace {

// Enough for the most items that a list may have, with two fields each.
constexpr std::size_t max_nodes = 30'000'000;

// Removes the last word of a name, and returns it.
std::string_view take_last_word(std::string_view& name) {
  const auto is_gap = [](char c) { return !is_letter(c) && (c & 0x80) == 0; };
  while (!name.empty() && is_gap(name.back())) name.remove_suffix(1);
  std::size_t begin = name.size();
  while (begin > 0 && !is_gap(name[begin - 1])) {
    --begin;
    if (begin > 0 && is_upper(name[begin]) && is_lower(name[begin - 1])) break;
  }
  const std::string_view word = name.substr(begin);
  name.remove_suffix(word.size());
  return word;
}

}  // namespace

Nodes::Nodes() {
  add("", Shape::sequence);
}

Index Nodes::add(std::string_view name, Shape shape) {
  if (all_.size() == max_nodes) throw over_limit("the file", max_nodes, "values");
  auto found = by_name_.find(name);
  if (found == by_name_.end()) {
    names_.emplace_back(name);
    found = by_name_.emplace(names_.back(), static_cast<Name>(names_.size() - 1)).first;
  }
  all_.push_back({.name = found->second, .end = size() + 1, .shape = shape});
  return size() - 1;
}

bool NameTest::operator()(Index node) {
  const Name name = (*nodes_)[node].name;
  if (name >= known_.size()) known_.resize(name + std::size_t{1});
  if (known_[name] == 0) known_[name] = matches(nodes_->name(node)) ? 1 : -1;
  return known_[name] > 0;
}

bool NameTest::matches(std::string_view name) const {
  if (is_one_of(name, vocabulary_)) return true;
  const std::size_t whole = name.size();
  while (part_ != Part::whole && !name.empty()) {
    const std::string_view word = take_last_word(name);
    if (word.size() < whole && is_one_of(word, vocabulary_)) return true;
    if (part_ == Part::last_word) break;
  }
  return false;
}

bool is_plain_number(std::string_view text) {
  return has_digit(text) && text.find_first_not_of("0123456789+-.eE") == std::string_view::npos;
}

}  // namespace lineup::layout::nodes
