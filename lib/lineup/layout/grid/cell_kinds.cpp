#include "lineup/layout/grid/cell_kinds.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "lineup/base/hash.hpp"
#include "lineup/base/scan.hpp"
#include "lineup/identity/cell_value.hpp"
#include "lineup/identity/identity.hpp"
#include "lineup/layout/grid/columns.hpp"
#include "lineup/layout/words/tables.hpp"

namespace lineup::layout {
namespace {

constexpr std::string_view digits = "0123456789";
// A spreadsheet shows a longer number as 4.00638E+12, and saves what it shows.
constexpr std::ptrdiff_t most_shown_digits = 11;

bool is_placeholder(std::string_view cell) {
  constexpr std::size_t longest = 12;
  static const words::SpeltWords placeholders(words::table_placeholders);
  return cell.size() <= longest && (means_nothing(identity(cell)) || placeholders.has(cell));
}

// Where the decimal mark is, or the size.
std::size_t point_in(std::string_view body) {
  const std::size_t last = body.find_last_of(".,");
  if (last == std::string_view::npos) return body.size();
  const std::size_t first = body.find_first_not_of(digits);
  if (first < last) return body[first] == body[last] ? body.size() : last;
  const bool thousands = body.size() - last == 4 && last >= 1 && last <= 3 && body[0] != '0';
  return thousands ? body.size() : last;
}

double amount_of(const WrittenNumber& number) {
  constexpr int most_power = 300;
  constexpr double exact_below = 1e14;
  std::string_view body = number.body;
  const std::size_t point = point_in(body);
  // Zeros at the end would only round otherwise.
  while (body.size() > point && body.back() == '0') body.remove_suffix(1);
  double amount = 0;
  int power = 0;
  for (std::size_t at = 0; at < body.size(); ++at) {
    if (!is_digit(body[at])) continue;
    const bool counts = amount < exact_below;
    if (counts) amount = amount * 10 + (body[at] - '0');
    power += (counts ? 0 : 1) - (at > point ? 1 : 0);
  }
  int exponent = 0;
  for (const char c : number.exponent) {
    if (is_digit(c)) exponent = std::min(exponent * 10 + (c - '0'), most_power);
  }
  power = std::clamp(power + (number.exponent.starts_with('-') ? -exponent : exponent), -most_power,
                     most_power - 20);
  amount = power < 0 ? amount / std::pow(10, -power) : amount * std::pow(10, power);
  return number.negative && amount > 0 ? -amount : amount;
}

// As the number YYYYMMDDhhmmss. With slashes the month is first, unless it cannot be.
double amount_of(const WrittenMoment& moment) {
  constexpr int first_year_of_1900s = 50;
  auto [year, month, day] = moment.date;
  if (!moment.year_first) {
    std::swap(year, day);
    if (moment.date_mark == '/' && day <= 12) std::swap(month, day);
    if (year < 100) year += year < first_year_of_1900s ? 2000 : 1900;
  }
  double amount = year;
  for (const int field : {month, day, moment.time[0], moment.time[1], moment.time[2]}) {
    amount = amount * 100 + field;
  }
  return amount;
}

// "1/4", "2-1", "2024-03", "MAR1" and "3 May 2020" all become dates in a spreadsheet's own style.
bool is_part_of_a_date(std::string_view cell) {
  constexpr std::size_t longest = 20;
  static const words::SpeltWords months(words::table_months);
  if (cell.size() > longest || std::none_of(cell.begin(), cell.end(), is_digit)) return false;
  constexpr std::string_view around = "0123456789-/., ";
  const std::size_t first = cell.find_first_not_of(around);
  if (first != std::string_view::npos) {
    const std::size_t size = cell.find_last_not_of(around) + 1 - first;
    return size >= 3 && months.has(cell.substr(first, size));
  }
  return cell.size() <= 7 && is_digit(cell.front()) && is_digit(cell.back()) &&
         count_of(cell, "-") + count_of(cell, "/") == 1 && !written_number(cell);
}

}  // namespace

CellKind kind_of(std::string_view cell) {
  cell = trim(cell);
  if (written_moment(cell)) return CellKind::moment;
  if (written_number(cell)) return CellKind::number;
  if (std::any_of(cell.begin(), cell.end(), [](char c) { return is_digit(c) || c == '@'; })) {
    return CellKind::code;
  }
  return is_placeholder(cell) ? CellKind::blank : CellKind::word;
}

std::optional<double> amount_of(std::string_view cell) {
  const std::optional<WrittenNumber> number = written_number(cell);
  if (!number || written_moment(cell)) return std::nullopt;
  return amount_of(*number);
}

bool loses_its_value(std::string_view cell) {
  if (cell.size() > 1 && cell[0] == '=') return true;
  if (written_moment(cell)) return false;
  if (!is_number(cell)) return is_part_of_a_date(cell);
  return std::count_if(cell.begin(), cell.end(), is_digit) > most_shown_digits;
}

bool loses_its_spelling(std::string_view cell) {
  if (loses_its_value(cell) || written_moment(cell)) return true;
  if (!is_number(cell)) return false;
  const std::size_t point = cell.find_last_of(".,");
  return (cell.size() > 1 && cell[0] == '0' && is_digit(cell[1])) || is_any_of(cell[0], "+.") ||
         (point != std::string_view::npos && cell.back() == '0' && cell.size() - point != 4);
}

Ordinal::Ordinal(std::string_view cell) {
  if (const auto moment = written_moment(cell)) {
    kind = CellKind::moment;
    amount = amount_of(*moment);
  } else if (const auto number = written_number(cell)) {
    kind = CellKind::number;
    amount = amount_of(*number);
  } else {
    append_identity(text, cell);
    if (means_nothing(text)) {
      text.clear();
      return;
    }
    kind = CellKind::word;
    // The grade A- is not A, nor C# C.
    if (const char last = trim(cell).back(); is_any_of(last, "-#*")) text += last;
  }
}

std::uint64_t Ordinal::hash() const {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &amount, sizeof bits);
  return hash_pair(hash_text(text) + static_cast<std::uint64_t>(kind), bits);
}

int compare(const Ordinal& a, const Ordinal& b) {
  if (a.kind != b.kind) return a.kind < b.kind ? -1 : 1;
  if (a.amount != b.amount) return a.amount < b.amount ? -1 : 1;
  return compare_naturally(a.text, b.text);
}

int compare_naturally(std::string_view a, std::string_view b) {
  const auto take = [](std::string_view& text) {
    const std::string_view part =
        text.substr(0, is_digit(text[0]) ? text.find_first_not_of(digits) : 1);
    text.remove_prefix(part.size());
    return part;
  };
  while (!a.empty() && !b.empty()) {
    const std::string_view left = take(a);
    const std::string_view right = take(b);
    if (is_digit(left[0]) && is_digit(right[0]) && left.size() != right.size()) {
      return left.size() < right.size() ? -1 : 1;
    }
    if (left != right) return left < right ? -1 : 1;
  }
  return a.empty() == b.empty() ? 0 : (a.empty() ? -1 : 1);
}

}  // namespace lineup::layout
