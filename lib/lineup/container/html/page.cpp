// The tree construction of the HTML standard, as far as it says where elements end.
#include "lineup/container/html/page.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "lineup/container/html/tokens.hpp"
#include "lineup/limits.hpp"

namespace lineup::container::markup {
namespace {

bool is_cell(Tag tag) {
  return tag == Tag::td || tag == Tag::th || tag == Tag::caption;
}
bool is_section(Tag tag) {
  return tag == Tag::tbody || tag == Tag::thead || tag == Tag::tfoot;
}
bool holds_only_table_parts(Tag tag) {
  return tag == Tag::table || tag == Tag::tr || is_section(tag);
}
bool is_scope(Tag tag) {
  return has(tag, scope);
}
bool is_special(Tag tag) {
  return has(tag, special);
}
bool is_table_scope(Tag tag) {
  return tag == Tag::table || tag == Tag::template_;
}
auto is(Tag wanted) {
  return [wanted](Tag tag) { return tag == wanted; };
}

class TreeBuilder {
 public:
  explicit TreeBuilder(std::string_view text) : text_(text), rest_(text) {}

  std::vector<Node> build() && {
    while (!rest_.empty()) take(take_token(rest_));
    close_above(0);
    nodes_[0].whole = nodes_[0].content = span_in(text_, text_);
    nodes_[0].after = static_cast<NodeId>(nodes_.size());
    return std::move(nodes_);
  }

 private:
  struct Open {
    NodeId node;
    Tag tag;
    bool in_foreign;
    bool ended = false;  // Its end tag came while a block was open inside it.
  };

  Node& current() { return nodes_[open_.back().node]; }
  bool& leaks(Tag tag) { return leaks_[static_cast<std::size_t>(tag)]; }

  // The level of the innermost open element that is `wanted`, or 0 if a `barrier` comes first.
  template <typename Wanted, typename Barrier>
  std::size_t level_of(Wanted wanted, Barrier barrier) const {
    for (std::size_t level = open_.size() - 1; level > 0; --level) {
      if (open_[level].ended) continue;
      if (wanted(open_[level].tag)) return level;
      if (barrier(open_[level].tag)) break;
    }
    return 0;
  }

  void take(const Token& token) {
    if (token.kind == Token::start) {
      start(token);
    } else if (token.kind == Token::end) {
      end(token);
    } else if (token.kind == Token::text) {
      add_text(token.source);
    } else {
      add(Tag::comment, token.source);
      if (token.kind == Token::unfinished) current().tangled = true;
    }
    while (open_.back().ended) pop();
  }

  NodeId add(Tag tag, std::string_view source) {
    if (nodes_.size() == max_nodes) throw over_limit("the page", max_nodes, "elements and texts");
    const Span whole = span_in(text_, source);
    const auto node = static_cast<NodeId>(nodes_.size());
    nodes_.push_back({whole, {whole.end, whole.end}, open_.back().node, node + 1, tag});
    return node;
  }

  void add_text(std::string_view source) {
    Node& node = nodes_[add(Tag::text, source)];
    node.content = node.whole;
    const std::string_view words = trim_html(source);
    if (words.empty()) return;
    counts_to_ = span_in(text_, words).end;
    if (holds_only_table_parts(open_.back().tag)) current().tangled = true;
  }

  void push(Tag tag, std::string_view source) {
    if (open_.size() > max_element_depth) {
      throw over_limit("the nesting of elements", max_element_depth, "levels",
                       "close the page's open tags");
    }
    if (is_cell(tag)) outer_leaks_.push_back(std::exchange(leaks_, {}));
    open_.push_back({add(tag, source), tag, open_.back().in_foreign || has(tag, foreign)});
  }

  void pop() {
    const Open top = open_.back();
    open_.pop_back();
    Node& node = nodes_[top.node];
    Node& parent = current();
    node.after = static_cast<NodeId>(nodes_.size());
    if (!node.has_end_tag) {
      node.whole.end = node.content.end = std::max(counts_to_, node.content.begin);
      if (has(node.tag, formatting)) node.tangled = true;
      if (has(node.tag, formatting) && !top.ended) leaks(node.tag) = true;
      const bool swallows = has(node.tag, special | foreign) && !has(node.tag, may_omit_end);
      parent.open_ended = parent.open_ended || node.open_ended || swallows;
    }
    // A cell keeps its formatting to itself, and that around its table goes on below it.
    if (is_cell(node.tag)) {
      leaks_ = outer_leaks_.back();
      outer_leaks_.pop_back();
    }
    parent.tangled = parent.tangled || (node.tangled && !is_cell(node.tag));
  }

  void close_above(std::size_t level) {
    while (open_.size() > level + 1) pop();
  }
  void close_from(std::size_t level) {
    if (level > 0) close_above(level - 1);
  }

  [[nodiscard]] std::size_t open_paragraph() const {
    return level_of(is(Tag::p),
                    [](Tag tag) { return has(tag, scope | block) || tag == Tag::button; });
  }

  // Returns false for a part outside any table, which counts for nothing.
  bool make_room_in_table(const Token& token) {
    std::size_t level = level_of(is_table_scope, is_table_scope);
    if (level == 0) return false;
    const bool cell = token.tag == Tag::td || token.tag == Tag::th;
    if (cell || token.tag == Tag::tr) {
      level = std::max(level, level_of(is_section, is_table_scope));
    }
    const std::size_t row = cell ? level_of(is(Tag::tr), is_table_scope) : 0;
    close_above(std::max(level, row));
    if (cell && row == 0) {
      push(Tag::tr, token.source.substr(0, 0));
      current().tangled = true;
    }
    return true;
  }

  void make_room(Tag tag) {
    const auto ends_search = [](Tag open) {
      return is_special(open) && open != Tag::address && open != Tag::div && open != Tag::p;
    };
    if (tag == Tag::li) close_from(level_of(is(Tag::li), ends_search));
    if (tag == Tag::dd || tag == Tag::dt) {
      close_from(
          level_of([](Tag open) { return open == Tag::dd || open == Tag::dt; }, ends_search));
    }
    if (tag == Tag::option || tag == Tag::optgroup)
      close_from(level_of(is(Tag::option), is_special));
    if (tag == Tag::optgroup) close_from(level_of(is(Tag::optgroup), is_special));
    if (tag == Tag::select || tag == Tag::input || tag == Tag::textarea) {
      close_from(level_of(is(Tag::select), is_special));
    }
    if (tag == Tag::table) close_from(level_of(is(Tag::table), is_scope));
    if (tag == Tag::button) close_from(level_of(is(Tag::button), is_scope));
    if (tag == Tag::a) end_formatting({.tag = Tag::a});
    if (has(tag, block)) close_from(open_paragraph());
    if (has(tag, heading) && has(open_.back().tag, heading)) pop();
  }

  void start(const Token& token) {
    const Tag tag = token.tag;
    if (!has(tag, table_part)) {
      make_room(tag);
    } else if (!make_room_in_table(token)) {
      return;
    }
    counts_to_ = span_in(text_, token.source).end;
    const bool between_cells = holds_only_table_parts(open_.back().tag) && !has(tag, table_part);
    if (between_cells && !has(tag, unseen | childless) && tag != Tag::form)
      current().tangled = true;
    const bool closes_itself = token.self_closing && (open_.back().in_foreign || has(tag, foreign));
    if (has(tag, childless) || closes_itself || (between_cells && tag == Tag::form)) {
      add(tag, token.source);
      return;
    }
    push(tag, token.source);
    if (has(tag, raw)) add_text(take_raw_text(rest_, token));
  }

  // An end tag with no source is one that another <a> implies.
  void end_formatting(const Token& token) {
    const std::size_t level = level_of(is(token.tag), is_scope);
    if (level == 0) {
      if (std::exchange(leaks(token.tag), false)) current().tangled = true;
    } else if (token.source.empty() || level_of(is(token.tag), is_special) == 0) {
      open_[level].ended = current().tangled = true;
      while (open_.back().ended) pop();
    } else {
      close_with(level, token);
    }
  }

  [[nodiscard]] std::size_t level_ended_by(const Token& token) const {
    const Tag tag = token.tag;
    if (tag == Tag::p) return open_paragraph();
    if (tag == Tag::li) return level_of(is(tag), [](Tag open) { return has(open, scope | list); });
    if (tag == Tag::template_) return level_of(is(tag), is(Tag::root));
    if (tag == Tag::table || has(tag, table_part)) return level_of(is(tag), is_table_scope);
    if (has(tag, heading)) return level_of([](Tag open) { return has(open, heading); }, is_scope);
    if (tag != Tag::other)
      return level_of(is(tag), has(tag, special | block) ? is_scope : is_special);
    std::size_t level = open_.size() - 1;
    for (; !is_special(open_[level].tag); --level) {
      const std::string_view source = nodes_[open_[level].node].whole.of(text_);
      if (same_name(name_in(source.substr(0, token.name.size() + 2)), token.name)) return level;
    }
    return 0;
  }

  void end(const Token& token) {
    if (has(token.tag, formatting)) {
      end_formatting(token);
    } else if (const std::size_t level = level_ended_by(token); level > 0) {
      close_with(level, token);
    } else if (token.tag == Tag::p || token.tag == Tag::br) {
      counts_to_ = nodes_[add(token.tag, token.source)].whole.end;
    }
  }

  void close_with(std::size_t level, const Token& token) {
    close_above(level);
    const Span tag = span_in(text_, token.source);
    Node& node = current();
    node.content.end = tag.begin;
    node.whole.end = counts_to_ = tag.end;
    node.has_end_tag = true;
    pop();
  }

  std::string_view text_;
  std::string_view rest_;
  std::vector<Node> nodes_{Node{}};
  std::vector<Open> open_{{0, Tag::root, false}};
  std::uint32_t counts_to_ = 0;  // The end of the last tag or word.
  // The formatting elements that lacked their end tags, and so are still in force.
  using Leaks = std::array<bool, static_cast<std::size_t>(Tag::other)>;
  Leaks leaks_{};
  std::vector<Leaks> outer_leaks_;  // For each open cell.
};

}  // namespace

std::string_view trim_html(std::string_view text) {
  while (!text.empty() && is_html_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_html_space(text.back())) text.remove_suffix(1);
  return text;
}

Page::Page(std::string_view text) : text_(text), nodes_(TreeBuilder(text).build()) {}

std::vector<NodeId> Page::children(NodeId node) const {
  std::vector<NodeId> found;
  for (NodeId child = node + 1; child < nodes_[node].after; child = nodes_[child].after) {
    if (!is_blank(child)) found.push_back(child);
  }
  return found;
}

bool Page::is_blank(NodeId node) const {
  return nodes_[node].tag == Tag::text && trim_html(nodes_[node].whole.of(text_)).empty();
}

std::string_view Page::start_tag(NodeId node) const {
  if (nodes_[node].tag > Tag::other) return {};
  return Span{nodes_[node].whole.begin, nodes_[node].content.begin}.of(text_);
}

std::optional<std::string> Page::attribute(NodeId node, std::string_view name) const {
  return attribute_in(start_tag(node), name);
}

}  // namespace lineup::container::markup
