#include "lineup/list/layout.hpp"

#include <algorithm>

#include "lineup/error.hpp"
#include "lineup/limits.hpp"
#include "lineup/list/memory.hpp"
#include "lineup/list/scan.hpp"

namespace lineup::list {
namespace {

bool has_words(std::string_view line) {
  return std::any_of(line.begin(), line.end(),
                     [](char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; });
}

}  // namespace

Span span_in(std::string_view text, std::string_view part) {
  const auto begin = static_cast<std::uint32_t>(offset_in(text, part));
  return {begin, static_cast<std::uint32_t>(begin + part.size())};
}

Layout best_reading(const Proposal& proposal) {
  const auto best =
      std::min_element(proposal.candidates.begin(), proposal.candidates.end(),
                       [](const Candidate& a, const Candidate& b) { return a.doubt < b.doubt; });
  return best == proposal.candidates.end() ? Layout{} : best->read();
}

void throw_too_many_items() {
  throw Error(
      ErrorCode::bad_input,
      "the list is over the limit of " + std::to_string(max_items / 1'000'000) + " million items",
      "use a part of it");
}

void Layout::reserve(std::size_t count) {
  reserve_large(slots, count);
  items.reserve(count, text.size());
}

void Layout::add(Span slot, std::string_view item) {
  if (slots.size() == max_items) throw_too_many_items();
  slots.push_back(slot);
  items.push_back(item);
}

std::string Layout::rearranged(std::span<const std::uint32_t> order) const {
  std::string result;
  reserve_large(result, text.size());
  const auto piece_at = [&](std::size_t place) { return piece(order[place]); };
  gather(order.size(), piece_at, [&](std::size_t place, std::string_view moved) {
    // A shortened sentence still has its "and" before the last item.
    const bool closes = format == Format::sentence && place > 0 && place + 1 == order.size();
    const std::size_t gap = closes ? slots.size() - 1 : place;
    result += Span{gap == 0 ? 0 : slots[gap - 1].end, slots[gap].begin}.of(text);
    result += moved;
  });
  if (order.empty()) result += text.substr(0, slots.front().begin);
  result += text.substr(slots.back().end);
  return result;
}

std::vector<std::string> Layout::fixed_lines() const {
  constexpr std::size_t most = 1000;
  // What shares a line with an item is a marker, unless the items run on.
  const bool runs_on = format == Format::sentence || format == Format::cards;
  std::vector<std::string> lines;
  for (std::size_t gap = 0; gap <= slots.size() && lines.size() < most; ++gap) {
    const bool first = gap == 0;
    const bool last = gap == slots.size();
    const std::size_t begin = first ? 0 : slots[gap - 1].end;
    std::string_view rest = text.substr(begin, (last ? text.size() : slots[gap].begin) - begin);
    if (!first && !(last && runs_on)) take_line(rest);
    while (!rest.empty() && lines.size() < most) {
      const bool shared = !last && !has_line_end(rest);
      const std::string_view line = trim(unquote(take_line(rest)).text);
      if (has_words(line) && (!shared || (first && runs_on))) lines.emplace_back(line);
    }
  }
  return lines;
}

}  // namespace lineup::list
