#include "lineup/message/language/spelling.hpp"

#include <bit>
#include <utility>

namespace lineup::message::language {
namespace {

constexpr std::array<char32_t, 2> apostrophes{U'\'', U'\u2019'};
/// A writer keeps to one kind of apostrophe.
constexpr std::uint32_t apostrophe_step = 32;

struct Range {
  char32_t first;
  std::uint32_t size;
};

constexpr std::size_t range_count = 12;
constexpr std::array<std::uint32_t, range_count> range_weights{6, 10, 12, 2, 10, 6,
                                                               6, 1,  7,  1, 2,  1};
constexpr std::uint32_t range_total = 64;

/// The ranges that a stranger is taken from, after the stranger `last`.
std::array<Range, range_count> ranges_after(char32_t last) {
  return {{{last, 1},
           {last / 128 * 128, 128},  // Another letter of its script.
           {0x1F600, 80},            // Faces.
           {0x1F3FB, 5},             // Skin tones.
           {0x1F300, 2048},          // Most other emoji.
           {0x2000, 2048},           // Punctuation and symbols.
           {0, 2048},                // Most alphabets.
           {0x3000, 256},            // Kana.
           {0x4E00, 20992},          // Han.
           {0xAC00, 11172},          // Hangul.
           {0, 0x10000},
           {0, 0x110000}}};
}

/// The first of the ranges that give `point` the most weight.
std::size_t best_range(const std::array<Range, range_count>& ranges, char32_t point) {
  std::size_t best = range_count - 1;
  for (std::size_t i = best; i-- > 0;) {
    const bool holds = point >= ranges[i].first && point - ranges[i].first < ranges[i].size;
    if (holds && range_weights[i] * ranges[best].size >= range_weights[best] * ranges[i].size) {
      best = i;
    }
  }
  return best;
}

}  // namespace

Character character_of(const Table& table, char32_t point) {
  return table.look_up(point == apostrophes[1] ? apostrophes[0] : point);
}

void Spelling::read_apostrophe(std::size_t kind) {
  apostrophe_weights_[kind] += apostrophe_step;
}

void Spelling::write(ChoiceWriter& choices, Symbol symbol, char32_t point) {
  if (symbol == stranger) {
    const auto ranges = ranges_after(last_stranger_);
    const std::size_t range = best_range(ranges, point);
    choices.write(Options(range_weights), range);
    choices.write(Options(ranges[range].size), point - ranges[range].first);
    last_stranger_ = point;
  } else if (table_.point({symbol}) == apostrophes[0]) {
    const std::size_t kind = point == apostrophes[0] ? 0 : 1;
    choices.write(Options(apostrophe_weights_), kind);
    read_apostrophe(kind);
  }
}

std::size_t Spelling::estimate_stranger(char32_t point) {
  const auto ranges = ranges_after(std::exchange(last_stranger_, point));
  const std::size_t range = best_range(ranges, point);
  return std::bit_width(ranges[range].size * range_total / range_weights[range]) - 1U;
}

char32_t Spelling::read(ChoiceReader& choices, Symbol symbol) {
  if (symbol == stranger) {
    const Range range = ranges_after(last_stranger_)[choices.read(Options(range_weights))];
    return last_stranger_ = range.first + static_cast<char32_t>(choices.read(Options(range.size)));
  }
  const char32_t point = table_.point({symbol});
  if (point != apostrophes[0]) return point;
  const std::size_t kind = choices.read(Options(apostrophe_weights_));
  read_apostrophe(kind);
  return apostrophes[kind];
}

}  // namespace lineup::message::language
