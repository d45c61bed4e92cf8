#include "lineup/list/page.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "lineup/limits.hpp"
#include "lineup/list/cues.hpp"
#include "lineup/list/memory.hpp"
#include "lineup/list/scan.hpp"

namespace lineup::list {
namespace {

constexpr std::size_t most_blanks = 3;

bool is_heading(std::string_view line) {
  if (!line.starts_with('#')) return false;
  const std::size_t level = line.find_first_not_of('#');
  return level <= 6 && line[level] == ' ';
}

Break break_of(std::string_view rule) {
  if (rule == "--") return Break::signature;
  return rule.starts_with("```") || rule.starts_with("~~~") ? Break::fence : Break::rule;
}

// How many blank lines stand between most neighbours: more than 0 in a double-spaced list.
std::size_t usual_blanks(const std::vector<std::uint8_t>& blanks) {
  std::vector<std::size_t> lone(most_blanks + 1);  // Lines by themselves, by the blanks above them.
  std::size_t longest_run = 0;
  for (std::size_t begin = 0, end = 0; begin < blanks.size(); begin = end) {
    for (end = begin + 1; end < blanks.size() && blanks[end] == 0;) ++end;
    longest_run = std::max(longest_run, end - begin);
    if (end - begin == 1) ++lone[blanks[begin]];
  }
  const auto commonest = std::max_element(lone.begin() + 1, lone.end());
  return *commonest > longest_run && *commonest * 3 > blanks.size() ? commonest - lone.begin() : 0;
}

// The depths of quoting with their numbers of lines, those with more lines first.
std::vector<std::pair<std::size_t, std::size_t>> quote_depths(std::string_view text) {
  if (!contains(text, ">")) return {{0, 0}};
  std::map<std::size_t, std::size_t> counts{{0, 0}};
  while (!text.empty()) {
    const Unquoted line = unquote(take_line(text));
    if (!trim_front(line.text).empty()) ++counts[line.depth];
  }
  std::vector<std::pair<std::size_t, std::size_t>> depths(counts.begin(), counts.end());
  std::stable_sort(depths.begin(), depths.end(),
                   [](auto a, auto b) { return a.second > b.second; });
  return depths;
}

void append(Proposal& to, const Proposal& from, int doubt) {
  for (const Candidate& candidate : from.candidates) {
    to.candidates.push_back({candidate.doubt + doubt, candidate.read});
  }
}

Proposal propose_at_depth(std::string_view text, std::size_t depth, std::optional<bool> header) {
  const auto page = std::make_shared<const Page>(text, depth);
  Proposal marked = propose_marked_lines(page);
  Proposal plain = propose_plain_lines(page, header);
  if (marked.convincing) {
    append(marked, plain, 22);
    return marked;
  }
  append(plain, marked, 12);
  return plain;
}

}  // namespace

Page::Page(std::string_view whole_text, std::size_t quote_depth)
    : text(whole_text), depth(quote_depth) {
  std::vector<std::uint8_t> blanks;  // Above each line.
  std::size_t blank_run = 0;
  reserve_large(lines,
                std::min<std::size_t>(std::count(text.begin(), text.end(), '\n') + 1, max_items));
  Break pending = Break::none;
  for (std::string_view rest = text; !rest.empty();) {
    const Unquoted line = unquote(take_line(rest), depth);
    const std::string_view words = trim(line.text);
    if (words.empty() || (words[0] == '>' && trim_front(unquote(words).text).empty())) {
      ++blank_run;
      continue;
    }
    if (line.depth < depth && depth != any_depth) {
      pending = std::max(pending, Break::fence);
      continue;
    }
    if (lines.size() > max_items + 1000) throw_too_many_items();
    Line next{span_in(text, line.text), Line::words, pending, blank_run > 0};
    pending = Break::none;
    if (const bool rule = is_rule(words); rule || is_heading(words)) {
      next.kind = rule ? Line::rule : Line::heading;
      pending = std::max(next.before, rule ? break_of(words) : Break::paragraph);
      // A rule right under a line that stands alone makes that a heading.
      const bool underlines =
          rule && break_of(words) == Break::rule && blank_run == 0 && !lines.empty() &&
          (lines.size() == 1 || lines.back().after_blank || lines.back().before != Break::none);
      if (underlines && lines.back().kind == Line::words) {
        lines.back().kind = Line::heading;
        pending = Break::paragraph;
      }
    }
    lines.push_back(next);
    blanks.push_back(static_cast<std::uint8_t>(std::min(std::exchange(blank_run, 0), most_blanks)));
  }

  const std::size_t usual = usual_blanks(blanks);
  double_spaced = usual > 0;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    if (blanks[at] > usual) lines[at].before = std::max(lines[at].before, Break::paragraph);
  }
}

Layout Page::empty_layout(const std::string& style) const {
  std::string name =
      std::string(depth > 0 ? "quoted " : "") + (double_spaced ? "double-spaced " : "");
  Layout layout{.format = Format::lines, .name = name + style, .text = text};
  layout.reserve(lines.size());
  return layout;
}

Proposal propose_lines(std::string_view text, const ReadOptions& options) {
  const auto depths = quote_depths(text);
  Proposal proposal = propose_at_depth(text, depths[0].first, options.header);
  // A reply may hold one list and quote another, and the items themselves may start with ">".
  if (depths.size() > 1 && (depths[1].second >= 10 || depths[1].first == 0)) {
    append(proposal, propose_at_depth(text, depths[1].first, options.header),
           depths[1].second >= 10 ? 11 : 45);
  }
  if (depths.size() > 1 && depths[0].first > 0) {
    proposal.candidates.push_back(
        {10, [text] { return best_reading(propose_at_depth(text, Page::any_depth, {})); }});
  }
  return proposal;
}

}  // namespace lineup::list
