// A list whose lines were filled into a paragraph, so that only its markers tell the items apart.
#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/container/print/print.hpp"
#include "lineup/container/shapes.hpp"

namespace lineup::container {
namespace {

using Words = std::vector<std::string_view>;
using Starts = std::vector<std::size_t>;  // The words at which items start.

// The paragraph with the most words.
std::string_view main_paragraph(std::string_view text) {
  std::string_view best;
  std::string_view current;
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    current = line.empty() || current.empty() ? line : spanning(current, line);
    if (current.size() > best.size()) best = current;
  }
  return best;
}

// The words that count on, from the first one that is a number.
Starts numbers_in(const Words& words) {
  Starts starts;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::size_t number = number_of(words[at]);
    // "(Book 2)" does not go on from "1.".
    if (number > 1 && !starts.empty() && words[at].back() != words[starts[0]].back()) continue;
    if (number == 1 && starts.size() < 2) starts.clear();
    if (starts.empty() ? number > 0 : number == number_of(words[starts.back()]) + 1) {
      starts.push_back(at);
    }
  }
  return starts;
}

// The places of the first bullet, and of all that are like it.
Starts bullets_in(const Words& words) {
  Starts starts;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const bool is_first = starts.empty() && is_bullet(words[at]) &&
                          (at == 0 || words[at - 1].ends_with(':') || words[at].size() > 1);
    if (is_first || (!starts.empty() && words[at] == words[starts[0]])) starts.push_back(at);
  }
  return starts;
}

// Each item of "- Artist - Title - Artist - Title" has a dash of its own.
Starts every_other(const Starts& starts) {
  Starts kept;
  for (std::size_t at = 0; starts.size() % 2 == 0 && at < starts.size(); at += 2) {
    kept.push_back(starts[at]);
  }
  return kept;
}

// Names, or words of a script without spaces, that nothing but a space sets apart.
Starts bare_words(const Words& words, std::size_t lines) {
  constexpr std::size_t fewest_to_a_line = 3;
  const auto is_name = [](std::string_view word) {
    const Initial initial = initial_of(word);
    return (initial == Initial::upper || initial == Initial::caseless) && !word.ends_with(',');
  };
  Starts starts;
  if (words.size() < lines * fewest_to_a_line ||
      !std::all_of(words.begin(), words.end(), is_name)) {
    return starts;
  }
  for (std::size_t at = 0; at < words.size(); ++at) starts.push_back(at);
  return starts;
}

// Whether there are enough, and most of them stand inside a line.
bool are_run_in(std::string_view paragraph, const Words& words, const Starts& starts) {
  const auto starts_line = [&](std::size_t at) {
    return at == 0 || has_line_end(spanning(words[at - 1], words[at]));
  };
  const auto leading =
      static_cast<std::size_t>(std::count_if(starts.begin(), starts.end(), starts_line));
  // Where nearly every line starts with a marker, the others are the items' own dashes.
  return starts.size() >= shortest_list && leading < starts.size() &&
         (leading < shortest_list || leading * 10 < lines_of(paragraph).size() * 9 ||
          number_of(words[starts[0]]) > 0);
}

std::string in_lines(const Words& words, const Starts& starts) {
  std::string text;
  auto next = starts.begin();
  for (std::size_t at = starts[0]; at < words.size(); ++at) {
    const bool is_start = next != starts.end() && *next == at;
    if (is_start) ++next;
    text.append(text.empty() ? "" : (is_start ? "\n" : " ")).append(words[at]);
  }
  return text + '\n';
}

}  // namespace

std::vector<std::string> run_apart(std::string_view text) {
  const std::string_view paragraph = main_paragraph(text);
  const Words words = words_of(paragraph, paragraph.size());
  std::vector<std::string> ways;
  const auto offer = [&](const Starts& starts) {
    if (!are_run_in(paragraph, words, starts)) return false;
    ways.push_back(in_lines(words, starts));
    return true;
  };
  if (offer(numbers_in(words))) return ways;
  const Starts bullets = bullets_in(words);
  if (offer(bullets)) {
    if (words[bullets[0]] == "-") offer(every_other(bullets));
    return ways;
  }
  offer(bare_words(words, lines_of(paragraph).size()));
  return ways;
}

}  // namespace lineup::container
