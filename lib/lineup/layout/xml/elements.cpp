#include "lineup/layout/xml/elements.hpp"

#include <algorithm>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/container/xml/parser.hpp"

namespace lineup::layout::xml {
namespace {

using container::xml::Tag;
using nodes::Gap;
using nodes::Index;
using nodes::Node;
using nodes::Shape;

bool is_space(char c) {
  return c == ' ' || c == '\t' || is_line_end(c);
}

// 0, 1, or 2 for more, which make a blank line.
int line_ends_in(std::string_view gap) {
  int count = 0;
  for (; count < 2 && has_line_end(gap); ++count) take_line(gap);
  return count;
}

// Attributes have no order, so they get one: what names a record, and then the alphabet.
std::pair<bool, std::string_view> rank_of(std::string_view attribute) {
  return {!is_listed(attribute, "id key name text title"), attribute};
}

class Reader : public container::xml::Handler {
 public:
  Reader(std::string_view text, nodes::Nodes& nodes) : text_(text), nodes_(&nodes) {
    open_.emplace_back();
  }

  bool start(const Tag& tag) override {
    const Index index = nodes_->add(tag.full_name, Shape::text);
    Node& node = (*nodes_)[index];
    node.slot = tag.span;
    // An element that an entity brings in has no bytes of its own.
    node.pinned = text_[tag.span.begin] != '<';
    if (!node.pinned) place(node);
    open_.back().has_elements = true;
    const bool verbatim = open_.back().verbatim || tag["space"] == "preserve";
    add_attributes(tag);
    in_indent_ = false;
    open_.push_back({.node = index,
                     .content = nodes_->size(),
                     .text_begin = nodes_->values.size(),
                     .reached = tag.span.end,
                     .verbatim = verbatim});
    return true;
  }

  void end(std::string_view /*name*/, std::size_t offset) override {
    settle_remarks(span_between(offset, offset), false);
    const Open open = open_.back();
    open_.pop_back();
    Node& node = (*nodes_)[open.node];
    node.slot.end = std::max(node.slot.end, static_cast<std::uint32_t>(offset));
    if (open.has_text) {
      nodes_->drop_from(open.content);
      node.value = span_between(open.text_begin, nodes_->values.size());
      node.is_number = !open.has_elements && nodes::is_plain_number(trim(nodes_->value(open.node)));
    } else if (open.has_elements) {
      node.shape = Shape::element;
    }
    nodes_->close(open.node);
    open_.back().last = open.node;
    open_.back().reached = node.slot.end;
  }

  // A line break with its indent is one space, so that a file may be indented anew.
  void text(std::string_view piece) override {
    std::string& values = nodes_->values;
    for (const char c : piece) {
      const bool space = is_space(c);
      open_.back().has_text = open_.back().has_text || !space;
      const bool folds = is_line_end(c) || (space && in_indent_);
      if (!folds) {
        values += c;
      } else if (values.size() > open_.back().text_begin && values.back() != ' ') {
        values += ' ';
      }
      in_indent_ = folds;
    }
  }

  void remark(Span span) override { remarks_.push_back(span); }

  // The attributes' values go behind the text, which had to stay in one piece.
  std::string finish() {
    nodes_->close(0);
    const auto shift = static_cast<std::uint32_t>(nodes_->values.size());
    nodes_->values += attributes_;
    for (Index index = 0; index < nodes_->size(); ++index) {
      Node& node = (*nodes_)[index];
      if (node.shape == Shape::attribute) {
        node.value = {node.value.begin + shift, node.value.end + shift};
      }
    }
    return std::move(namespaces_);
  }

 private:
  struct Open {
    Index node = 0;
    Index content = 0;  // The first node after its attributes.
    Index last = 0;     // Its last element so far.
    std::size_t text_begin = 0;
    std::uint32_t reached = 0;  // The end of its start tag or its last element.
    bool verbatim = false;
    bool has_text = false;
    bool has_elements = false;
  };

  void add_attributes(const Tag& tag) {
    sorted_.clear();
    for (std::size_t at = 0; at < tag.attributes; ++at) {
      const std::string_view key = tag.key(at);
      if (key == "xmlns" || key.starts_with("xmlns:")) {
        if (open_.size() == 1) namespaces_.append(tag.value(at)).append(" ");
      } else if (key != "xml:space") {
        sorted_.emplace_back(rank_of(key), tag.value(at));
      }
    }
    std::sort(sorted_.begin(), sorted_.end());
    for (const auto& [rank, value] : sorted_) {
      Node& node = (*nodes_)[nodes_->add(rank.second, Shape::attribute)];
      node.value = span_between(attributes_.size(), attributes_.size() + value.size());
      node.is_number = nodes::is_plain_number(value);
      attributes_ += value;
    }
  }

  [[nodiscard]] int line_ends_between(std::uint32_t begin, std::uint32_t end) const {
    return begin < end ? line_ends_in(Span{begin, end}.of(text_)) : 0;
  }
  [[nodiscard]] bool is_comment(Span remark) const { return remark.of(text_).starts_with("<!--"); }

  // Gives the comments that end a line to the element on it, and keeps the others if `keep`.
  void settle_remarks(Span next, bool keep) {
    Open& parent = open_.back();
    std::uint32_t reached = parent.reached;
    auto remark = remarks_.begin();
    for (; remark != remarks_.end() && is_comment(*remark) &&
           line_ends_between(reached, remark->begin) == 0;
         ++remark) {
      reached = remark->end;
    }
    const std::uint32_t after = remark == remarks_.end() ? next.begin : remark->begin;
    if (reached > parent.reached && (!keep || line_ends_between(reached, after) > 0)) {
      parent.reached = reached;
      if (parent.last != 0) (*nodes_)[parent.last].slot.end = reached;
      remarks_.erase(remarks_.begin(), remark);
    }
    if (!keep) remarks_.clear();
  }

  // Finds the comments just above an element, and what else parts it from the one before.
  void place(Node& node) {
    settle_remarks(node.slot, true);
    node.comment = node.slot.begin;
    while (!remarks_.empty() && is_comment(remarks_.back()) &&
           line_ends_between(remarks_.back().end, node.comment) < 2) {
      node.comment = remarks_.back().begin;
      remarks_.pop_back();
    }
    if (line_ends_between(open_.back().reached, node.comment) == 2) node.gap = Gap::blank;
    if (!remarks_.empty()) node.gap = Gap::wall;
    remarks_.clear();
    // Below the root, it marks text whose every space counts.
    node.pinned = open_.back().verbatim && !open_[1].verbatim;
  }

  std::string_view text_;
  nodes::Nodes* nodes_;
  std::vector<Open> open_;
  std::vector<Span> remarks_;  // Since the last tag.
  std::vector<std::pair<std::pair<bool, std::string_view>, std::string_view>> sorted_;
  std::string attributes_;
  std::string namespaces_;
  bool in_indent_ = false;
};

}  // namespace

std::string read_elements(std::string_view text, nodes::Nodes& nodes) {
  Reader reader(text, nodes);
  container::xml::parse(text, reader, "the list");
  return reader.finish();
}

}  // namespace lineup::layout::xml
