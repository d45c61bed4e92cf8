// Wrapped items. A line that had room for the next word ends an item; those lines show how items
// begin and end, and that decides for the full ones.
#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/print/edges.hpp"
#include "lineup/container/print/print.hpp"

namespace lineup::container {
namespace {

// No one wraps to fewer columns, or to more.
constexpr std::size_t least_width = 18;
constexpr std::size_t most_width = 200;

// All odds are natural logarithms, and above 0 speak for a break inside an item.
constexpr double certain = 30;
// Beyond this, the other way is not worth a key.
constexpr double doubtful = 4;
// A space at the end of a line, or a deeper indent under it, where short lines have none.
constexpr double by_mark = 8;
// Most breaks in a clean list come after its longest lines by chance, so one must be this likely.
constexpr double convincing = 2;
constexpr std::size_t most_doubts = 3;

struct Band {
  double fill;  // The least share of the width that the line and the next word take.
  double odds;  // Before the text is looked at.
};
// Filling is greedy, but fmt evens its lines out, and type has wide and narrow letters.
constexpr auto bands =
    std::to_array<Band>({{1.001, -0.5}, {0.9, -1.5}, {0.8, -2.5}, {0.68, -3.5}, {0, -certain}});
constexpr std::size_t roomy = bands.size() - 1;

// The end of a line.
struct Break {
  std::string_view line;
  std::string_view next;
  std::size_t band = roomy;
  double evidence = 0;
  double odds = -certain;
};

// That of the widest line, but for a few that stand far out, such as links.
std::size_t wrap_width(std::vector<std::size_t> widths) {
  constexpr std::size_t most_outliers = 3;
  constexpr std::size_t crowd = 4;
  std::sort(widths.begin(), widths.end(), std::greater<>());
  for (std::size_t at = 0; at <= most_outliers && at + crowd < widths.size(); ++at) {
    if (widths[at + crowd] * 10 >= widths[at] * 9) return widths[at];
  }
  return widths.empty() ? 0 : widths[0];
}

std::size_t bytes_of(std::string_view text) {
  return text.size();
}

// Some programs count columns and some count bytes: a line is full if it is so for either.
void measure(std::vector<Break>& breaks) {
  for (const auto size_of : {width_of, bytes_of}) {
    std::vector<std::size_t> widths;
    widths.reserve(breaks.size());
    for (const Break& end : breaks) widths.push_back(size_of(trim_back(end.line)));
    const std::size_t width = wrap_width(widths);
    if (width < least_width || width > most_width) continue;
    for (std::size_t at = 0; at < breaks.size(); ++at) {
      std::string_view next = breaks[at].next;
      const std::string_view word = take_unit(next);
      if (word.empty() || widths[at] == 0) continue;
      const double fill =
          static_cast<double>(widths[at] + 1 + size_of(word)) / static_cast<double>(width);
      std::size_t band = 0;
      while (fill < bands.at(band).fill) ++band;
      breaks[at].band = std::min(breaks[at].band, band);
    }
  }
}

bool has_space(const Break& end) {
  return end.line.ends_with(' ') && !end.line.ends_with("  ");
}
bool has_indent(const Break& end) {
  return starts_with_space(end.next) && initial_of(end.next) != Initial::marker;
}
// Markdown ends a line for good with a backslash or two spaces.
bool lacks_hard_break(const Break& end) {
  return !end.line.ends_with('\\') && !end.line.ends_with("  ");
}

// Weighs a mark that a program gives to wrapped lines, if the others lack it.
void weigh_mark(std::vector<Break>& breaks, bool (*has_mark)(const Break&)) {
  std::size_t short_lines = 0;
  std::size_t short_marked = 0;
  std::size_t full_marked = 0;
  for (const Break& end : breaks) {
    if (trim(end.line).empty() || trim(end.next).empty()) continue;
    short_lines += end.band == roomy ? 1 : 0;
    (end.band == roomy ? short_marked : full_marked) += has_mark(end) ? 1 : 0;
  }
  if (full_marked == 0 || short_lines == 0 || short_marked * 5 > short_lines) return;
  const double without = full_marked > 2 ? -by_mark : 0;
  for (Break& end : breaks) end.evidence += has_mark(end) ? by_mark : without;
}

// How many lines end at just the same byte, if so many do that they were cut there, as by `fold`.
std::size_t cut_width(const std::vector<Break>& breaks) {
  std::size_t width = 0;
  for (const Break& end : breaks) width = std::max(width, end.line.size());
  // A character that the cut had split was moved up, and makes its line longer.
  for (std::size_t size = width; size + 3 >= width && size >= least_width; --size) {
    const auto count = [&](std::size_t low, std::size_t high) {
      return std::count_if(breaks.begin(), breaks.end(), [&](const Break& end) {
        return end.line.size() >= low && end.line.size() <= high;
      });
    };
    if (count(size, size) >= 4 && count(size, size) > 2 * count(size - 3, size - 1) &&
        count(size, size) < static_cast<std::ptrdiff_t>(breaks.size() * 9 / 10)) {
      return size;
    }
  }
  return 0;
}

void weigh_words(std::vector<Break>& breaks, bool cut) {
  Edges edges;
  for (std::size_t at = 0; at < breaks.size(); ++at) {
    if (trim(breaks[at].line).empty()) continue;
    edges.learn(breaks[at].line, at == 0 || breaks[at - 1].band == roomy, breaks[at].band == roomy);
  }
  for (Break& end : breaks) {
    if (end.band == roomy) continue;
    // A cut takes no notice of words, and few items end just there.
    end.evidence +=
        edges.of_start(end.next) + (cut ? convincing : edges.of_end(end.line, end.next));
  }
}

// Adds to the evidence how many breaks of each band are inside items, which it tells in turn.
void settle(std::vector<Break>& breaks) {
  constexpr int rounds = 4;
  constexpr double prior_weight = 3;  // In breaks.
  const auto chance = [](double odds) { return 1 / (1 + std::exp(-odds)); };
  for (std::size_t band = 0; band < roomy; ++band) {
    double prior = bands.at(band).odds;
    for (int round = 0; round < rounds; ++round) {
      double inside = prior_weight * chance(bands.at(band).odds);
      double all = prior_weight;
      for (Break& end : breaks) {
        if (end.band != band) continue;
        end.odds = prior + end.evidence;
        inside += chance(end.odds);
        ++all;
      }
      prior = std::log(inside / (all - inside));
    }
  }
}

std::string joined(const std::vector<Break>& breaks, bool cut) {
  std::string text;
  bool inside = false;
  for (const Break& end : breaks) {
    std::string_view line = inside && !cut ? trim_front(end.line) : end.line;
    inside = end.odds > 0;
    if (inside && !cut) line = trim_back(line);
    const bool hyphen = line.size() > 1 && line.ends_with('-') && !line.ends_with(" -");
    const bool wide = width_of(line.substr(line.size() - last_character(line).size)) > 1;
    text.append(line).append(!inside ? "\n" : (cut || hyphen || wide ? "" : " "));
  }
  return text;
}

}  // namespace

std::vector<std::string> unwrapped(std::string_view text, bool typeset) {
  std::vector<Break> breaks;
  for (const std::string_view line : lines_of(text)) {
    if (!breaks.empty()) breaks.back().next = line;
    breaks.push_back({line, ""});
  }
  measure(breaks);
  const std::size_t cut = cut_width(breaks);
  for (Break& end : breaks) {
    if (cut > 0) end.band = end.line.size() >= cut && !end.next.empty() ? 0 : roomy;
  }
  if (cut == 0) {
    for (const auto mark : {has_space, has_indent, lacks_hard_break}) weigh_mark(breaks, mark);
  }
  weigh_words(breaks, cut > 0);
  settle(breaks);

  const auto is_convincing = [&](const Break& end) {
    return end.odds > (typeset ? -doubtful : convincing);
  };
  if (std::none_of(breaks.begin(), breaks.end(), is_convincing)) return {};
  std::vector<std::string> ways{joined(breaks, cut > 0)};
  std::vector<Break*> doubts;
  for (Break& end : breaks) {
    if (std::abs(end.odds) < doubtful) doubts.push_back(&end);
  }
  std::stable_sort(doubts.begin(), doubts.end(), [](const Break* a, const Break* b) {
    return std::abs(a->odds) < std::abs(b->odds);
  });
  doubts.resize(std::min(doubts.size(), most_doubts));
  for (Break* end : doubts) {
    end->odds = -end->odds;
    ways.push_back(joined(breaks, cut > 0));
    end->odds = -end->odds;
  }
  return ways;
}

}  // namespace lineup::container
