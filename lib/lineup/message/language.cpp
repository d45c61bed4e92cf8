#include "lineup/message/language.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "lineup/message/built_in.hpp"
#include "lineup/message/language/coder.hpp"
#include "lineup/message/utf8.hpp"

namespace lineup::message {
namespace {

struct Language {
  std::string_view name;
  std::size_t rate;  ///< Bits for 100 characters of everyday sentences. Not part of the format.
  bool latin;        ///< Whether it is written in Latin letters.
};

// In the order of the file of tables.
constexpr std::array<Language, 28> languages{{
    {"German", 200, true},     {"Spanish", 215, true},    {"French", 215, true},
    {"Portuguese", 210, true}, {"Italian", 230, true},    {"Dutch", 230, true},
    {"Polish", 230, true},     {"Turkish", 230, true},    {"Russian", 255, false},
    {"Ukrainian", 265, false}, {"Arabic", 325, false},    {"Chinese", 680, false},
    {"Chinese", 680, false},   {"Japanese", 555, false},  {"Korean", 495, false},
    {"Hindi", 270, false},     {"Indonesian", 245, true}, {"Vietnamese", 280, true},
    {"Persian", 320, false},   {"Bengali", 280, false},   {"Swedish", 300, true},
    {"Danish", 320, true},     {"Finnish", 320, true},    {"Czech", 350, true},
    {"Romanian", 310, true},   {"Hungarian", 330, true},  {"Greek", 300, false},
    {"Hebrew", 360, false},
}};

// A code's lowest digit is the number of one of the first tables, or else says that a second digit
// has the number of a later one. Those that no table has are free.
constexpr unsigned first_tables = 17;
constexpr unsigned first_base = first_tables + 1;
constexpr unsigned second_base = 32;

/// A code can be this much shorter than its estimate, but hardly ever more: it may by luck be a
/// short fraction, and the estimate rounds.
constexpr std::size_t luck_bits = 4;

struct Numbered {
  std::size_t table;
  hf::Natural code;
};

hf::Natural joined(const Numbered& numbered) {
  if (numbered.table < first_tables) return numbered.code * first_base + numbered.table;
  return (numbered.code * second_base + (numbered.table - first_tables)) * first_base +
         first_tables;
}

Numbered parted(const hf::Natural& code) {
  Numbered numbered{0, code};
  const auto take_digit = [&](unsigned base) {
    return mpz_fdiv_q_ui(numbered.code.get_mpz_t(), numbered.code.get_mpz_t(), base);
  };
  numbered.table = take_digit(first_base);
  if (numbered.table == first_tables) numbered.table += take_digit(second_base);
  return numbered;
}

/// The least that a table's number adds to a code.
constexpr std::size_t number_bits(std::size_t table) {
  return table < first_tables ? 4 : 9;
}

language::Table table_at(std::size_t index) {
  return language::Table(language::table_in(built_in_languages(), index));
}

/// The tables whose estimates are near the best one and the budget, with those; the best first.
std::vector<std::pair<std::size_t, std::size_t>> likely_tables(std::u32string_view text,
                                                               std::size_t bit_budget) {
  // Estimates leave capitals out, and in some languages those cost more than in others.
  const std::size_t capital_bits = 8 + text.size() / 8;
  const bool ascii = std::all_of(text.begin(), text.end(), [](char32_t c) { return c < 0x80; });
  std::vector<std::pair<std::size_t, std::size_t>> likely;
  for (std::size_t table = 0; table < languages.size(); ++table) {
    if (ascii && !languages[table].latin) continue;
    if (bit_budget + luck_bits <= number_bits(table)) continue;
    const auto bits =
        language::estimate(table_at(table), text, bit_budget + luck_bits - number_bits(table));
    if (!bits) continue;
    likely.emplace_back(*bits + number_bits(table), table);
    bit_budget = std::min(bit_budget, likely.back().first + capital_bits);
  }
  std::sort(likely.begin(), likely.end());
  return likely;
}

}  // namespace

std::optional<hf::Natural> encode_language(std::string_view message, std::size_t bit_budget) {
  if (message.empty() || message.size() > 4 * language::max_characters) return std::nullopt;
  const auto text = from_utf8(message);
  if (!text || text->size() > language::max_characters) return std::nullopt;
  bit_budget = std::min(bit_budget, 2 * language::max_code_bits);
  std::optional<hf::Natural> best;
  for (const auto& [bits, table] : likely_tables(*text, bit_budget)) {
    if (bits > bit_budget + luck_bits) break;
    auto code = language::encode(table_at(table), *text, bit_budget);
    if (!code) continue;
    hf::Natural whole = joined({table, std::move(*code)});
    bit_budget = std::min(bit_budget, hf::bit_length(whole));
    if (!best || whole < *best) best = std::move(whole);
  }
  return best;
}

std::optional<std::string> decode_language(const hf::Natural& code) {
  const auto [table, rest] = parted(code);
  if (table >= languages.size()) return std::nullopt;
  const auto text = language::decode(table_at(table), rest);
  return text ? std::optional(to_utf8(*text)) : std::nullopt;
}

std::string_view language_of(const hf::Natural& code, std::string_view sample) {
  const std::size_t index = parted(code).table;
  const std::string_view name = languages.at(index).name;
  const language::Table table = table_at(index);
  const std::u32string text = from_utf8(sample).value_or(U"");
  const auto strangers = std::count_if(text.begin(), text.end(), [&](char32_t point) {
    return table.look_up(point).symbol == language::stranger;
  });
  return 2 * static_cast<std::size_t>(strangers) > text.size() ? "" : name;
}

std::optional<std::size_t> language_characters(std::size_t bits, std::string_view name) {
  for (std::size_t table = 0; table < languages.size(); ++table) {
    if (languages[table].name != name) continue;
    const std::uint64_t room = bits - std::min(bits, number_bits(table));
    return static_cast<std::size_t>(room * 100 / languages[table].rate);
  }
  return std::nullopt;
}

}  // namespace lineup::message
