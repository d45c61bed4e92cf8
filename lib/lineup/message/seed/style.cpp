#include "lineup/message/seed/style.hpp"

#include <array>
#include <cstddef>

#include "lineup/base/ascii.hpp"

namespace lineup::message::seed {
namespace {

enum Capitals : unsigned { none, first_word, each_word, all };

constexpr std::array<std::string_view, 8> endings{"", "\n", "\r\n", "\r", " ", " \n", "\n\n", "."};
constexpr std::array<std::string_view, 8> separators{" ",  "\n", "\r\n", "\r",
                                                     ", ", ",",  "\t",   "  "};
constexpr std::array<std::string_view, 4> after_number{"", ". ", " ", ") "};
constexpr std::array<std::size_t, 4> row_lengths{0, 3, 4, 6};
constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

void append(std::string& text, std::string_view word, bool first, unsigned capitals) {
  const bool raise_initial = capitals == each_word || (capitals == first_word && first);
  for (std::size_t i = 0; i < word.size(); ++i) {
    text += capitals == all || (raise_initial && i == 0) ? ascii::to_upper(word[i]) : word[i];
  }
}

}  // namespace

std::string written(std::span<const std::string_view> words, unsigned style) {
  const unsigned capitals = style % 4;
  const std::string_view ending = endings[style / 4 % 8];
  const std::string_view separator = separators[style / 32 % 8];
  const std::string_view label = after_number[style / 256 % 4];
  const std::size_t row = row_lengths[style / 1024 % 4];
  const std::string_view row_end = ending == "\r\n" ? ending : "\n";

  std::string text(style / 4096 == 1 ? byte_order_mark : "");
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) text += row > 0 && i % row == 0 ? row_end : separator;
    if (!label.empty()) text.append(std::to_string(i + 1)).append(label);
    append(text, words[i], i == 0, capitals);
  }
  return text.append(ending);
}

}  // namespace lineup::message::seed
