#include "lineup/container/print/edges.hpp"

#include <algorithm>
#include <cmath>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/print/print.hpp"

namespace lineup::container {
namespace {

// The chance of one word among those that were never seen.
constexpr double unseen_word = 0.002;
// Two words that stand side by side elsewhere seldom meet by chance at the edge of two items.
constexpr double known_neighbours = 2;
// Nearly all items have a divider, as in "Artist - Title", and the next line has one or has none.
constexpr double by_divider = 4;
// A bracket that opens on one line closes on the next, or a hyphen splits a word.
constexpr double unfinished = 5;

// What a word ends with. Short words in lower case are mostly articles and prepositions.
enum Ending : std::size_t { pause, stop, short_word, word, other };

Ending ending_of(std::string_view text) {
  constexpr std::size_t short_size = 3;
  if (text.empty()) return other;
  if (is_any_of(text.back(), ",;:&/-") || is_listed(text, "、 ， – —")) return pause;
  if (is_any_of(text.back(), ".!?)") || text == "。") return stop;
  if (text.size() <= short_size && starts_with_lower_case(text)) return short_word;
  return category_of(last_character(text).code)[0] == 'L' ? word : other;
}

std::size_t kind_of(std::string_view word) {
  return static_cast<std::size_t>(initial_of(word));
}

std::string_view last_unit(std::string_view line) {
  std::string_view last;
  while (!trim_front(line).empty()) last = take_unit(line);
  return last;
}

bool is_wide(std::string_view text) {
  const std::size_t size = first_character(text).size;
  return size > 1 && width_of(text.substr(0, size)) > 1;
}

}  // namespace

std::string_view take_unit(std::string_view& line) {
  line = trim_front(line);
  std::size_t size = first_character(line).size;
  while (!is_wide(line) && size < line.size() && !starts_with_space(line.substr(size)) &&
         !is_wide(line.substr(size))) {
    ++size;
  }
  const std::string_view unit = line.substr(0, size);
  line.remove_prefix(size);
  return unit;
}

void Edges::Lexicon::add(std::string_view word, std::size_t kind) {
  ++words_[word];
  ++kinds_.at(kind);
  ++total_;
}

// Witten and Bell's estimate: a new word is as likely as new words have been so far.
double Edges::Lexicon::chance_of(std::string_view word, std::size_t kind) const {
  constexpr double unseen_kind = 0.1;
  const double of_kind = (kinds_.at(kind) + unseen_kind) / (total_ + unseen_kind * initial_count);
  const auto types = static_cast<double>(words_.size() + 1);
  const auto known = words_.find(word);
  return ((known == words_.end() ? 0 : known->second) + types * of_kind * unseen_word) /
         (total_ + types);
}

void Edges::learn(std::string_view line, bool begins, bool ends) {
  if (begins) {
    ++beginnings_;
    for (std::size_t at = 0; at < dividers.size(); ++at) {
      divided_.at(at) += contains(trim(line), dividers.at(at)) ? 1 : 0;
    }
  }
  std::string_view before = take_unit(line);
  if (begins) first_.add(before, kind_of(before));
  for (std::string_view unit = take_unit(line); !unit.empty(); unit = take_unit(line)) {
    not_first_.add(unit, kind_of(unit));
    not_last_.add(before, ending_of(before));
    neighbours_.emplace(before, unit);
    before = unit;
  }
  if (ends) last_.add(before, ending_of(before));
}

double Edges::of_start(std::string_view next) const {
  double odds = 0;
  for (std::size_t at = 0; at < dividers.size(); ++at) {
    if (beginnings_ < shortest_list || divided_.at(at) * 10 < beginnings_ * 9) continue;
    odds += contains(trim(next), dividers.at(at)) ? -by_divider : by_divider;
  }
  const std::string_view unit = take_unit(next);
  return odds + std::log(not_first_.chance_of(unit, kind_of(unit)) /
                         first_.chance_of(unit, kind_of(unit)));
}

double Edges::of_end(std::string_view line, std::string_view next) const {
  const std::string_view unit = last_unit(line);
  const bool open =
      count_of(line, "(") > count_of(line, ")") && count_of(next, ")") > count_of(next, "(");
  const bool split = unit.size() > 1 && unit.ends_with('-');
  const double odds = (open || split ? unfinished : 0) +
                      (neighbours_.contains({unit, take_unit(next)}) ? known_neighbours : 0);
  return odds + std::log(not_last_.chance_of(unit, ending_of(unit)) /
                         last_.chance_of(unit, ending_of(unit)));
}

}  // namespace lineup::container
