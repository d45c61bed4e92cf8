#include "json/numbers.hpp"

#include <algorithm>

#include "lineup/layout/json/scanner.hpp"

namespace cli {
namespace {

bool is_number(std::string_view token) {
  try {
    return lineup::layout::JsonScanner(token, 0).value().end == token.size();
  } catch (const lineup::layout::JsonFault&) {
    return false;
  }
}

}  // namespace

MaskedNumbers mask_numbers(std::string_view json) {
  constexpr std::size_t short_integer_digits = 18;
  constexpr std::string_view mask = "0.0";
  MaskedNumbers masked{std::string(json)};
  bool in_string = false;
  for (std::size_t at = 0; at < json.size(); ++at) {
    if (json[at] == '"') in_string = !in_string;
    if (in_string && json[at] == '\\') ++at;
    if (in_string || (json[at] != '-' && (json[at] < '0' || json[at] > '9'))) continue;
    const std::size_t end = std::min(json.find_first_not_of("0123456789+-.eE", at), json.size());
    const std::string_view token = json.substr(at, end - at);
    const bool is_short = token.size() <= short_integer_digits &&
                          token.find_first_of(".eE") == std::string_view::npos;
    if (!is_short && is_number(token)) {
      masked.numbers.emplace_back(token);
      std::fill_n(masked.json.begin() + at, token.size(), ' ');
      masked.json.replace(at, mask.size(), mask);
    }
    at = end - 1;
  }
  return masked;
}

}  // namespace cli
