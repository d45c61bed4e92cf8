#include "lineup/container/office/number_format.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <optional>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/xml/parser.hpp"

namespace lineup::container::office_files {
namespace {

using Section = NumberFormat::Section;

constexpr int shown_digits = 15;  // Spreadsheets show no more, and the rest is binary noise.
constexpr int most_zeros = 30;    // A number that needs more keeps its exponent.
constexpr std::size_t longest_code = 255;  // As in Excel.

// 0.digits times ten to the power of `point`.
struct Decimal {
  bool negative = false;
  std::string digits{};
  int point = 0;

  [[nodiscard]] char digit(int place) const {
    const auto at = static_cast<std::size_t>(place);
    return place >= 0 && at < digits.size() ? digits[at] : '0';
  }
  [[nodiscard]] std::string stretch(int begin, int end) const {
    std::string text;
    for (; begin < end; ++begin) text += digit(begin);
    return text;
  }
  [[nodiscard]] std::string whole() const { return digits.empty() ? "" : stretch(0, point); }
  [[nodiscard]] std::string decimals() const {
    return digits.empty() ? "" : stretch(point, static_cast<int>(digits.size()));
  }

  void round_to(int count) {
    const bool up = digit(count) >= '5';
    digits.resize(std::min(digits.size(), static_cast<std::size_t>(std::max(count, 0))));
    digits.erase(digits.find_last_not_of(up ? '9' : '0') + 1);
    if (!up) return;
    if (digits.empty()) {
      digits = "0";
      ++point;
    }
    ++digits.back();
  }
};

std::optional<Decimal> decimal_of(std::string_view text) {
  constexpr std::size_t longest = 400;  // No double needs more.
  if (text.size() > longest) return std::nullopt;
  Decimal number{.negative = text.starts_with('-')};
  if (number.negative) text.remove_prefix(1);
  std::string_view power = text.substr(std::min(text.find_first_of("eE"), text.size()));
  number.digits = text.substr(0, text.size() - power.size());
  const std::size_t point = std::min(number.digits.find('.'), number.digits.size());
  number.digits.erase(point, 1);
  if (number.digits.empty() || !std::all_of(number.digits.begin(), number.digits.end(), is_digit)) {
    return std::nullopt;
  }
  const std::size_t zeros = std::min(number.digits.find_first_not_of('0'), number.digits.size());
  number.digits.erase(0, zeros);
  number.point = static_cast<int>(point) - static_cast<int>(zeros);
  const int sign = contains(power, "-") ? -1 : 1;
  power.remove_prefix(std::min(power.find_first_not_of("eE+-"), power.size()));
  number.point += sign * static_cast<int>(xml::leading_number(power).value_or(0));
  // Programs other than spreadsheets write long whole numbers exactly.
  const bool exact = point == text.size();
  number.round_to(exact ? static_cast<int>(number.digits.size()) : shown_digits);
  if (number.digits.empty()) return Decimal();
  return number;
}

std::string plainly(const Decimal& number) {
  std::string text = number.negative ? "-" : "";
  if (number.point > most_zeros || number.point < -most_zeros) {
    text.append(1, number.digits[0]).append(number.digits.size() > 1 ? "." : "");
    return text + number.digits.substr(1) + (number.point > 0 ? "E+" : "E") +
           std::to_string(number.point - 1);
  }
  const std::string whole = number.whole();
  const std::string decimals = number.decimals();
  return text + (whole.empty() ? "0" : whole) + (decimals.empty() ? "" : "." + decimals);
}

std::string padded(std::string digits, std::size_t size) {
  return digits.insert(0, size - std::min(size, digits.size()), '0');
}

std::string two_digits(std::int64_t number) {
  return padded(std::to_string(number), 2);
}

std::string with_digits(Decimal number, const Section& section) {
  number.point += section.shift;
  number.round_to(number.point + static_cast<int>(section.most_decimals));
  const std::string whole = padded(number.whole(), section.least_digits);
  const std::vector<std::string>& before = section.before_digit;
  std::string text = (number.negative && !number.digits.empty() ? "-" : "") + before[0];
  // Places count from the point.
  for (std::size_t place = std::max(whole.size(), before.size()); place > 0; --place) {
    if (place < before.size()) text += before[before.size() - place];
    if (place > whole.size()) continue;
    text += whole[whole.size() - place];
    if (section.grouped && place > 1 && place % 3 == 1) text += ',';
  }
  std::string decimals = number.decimals();
  decimals.resize(std::max(decimals.size(), section.least_decimals), '0');
  if (whole.empty() && decimals.empty()) text += '0';
  return std::string(trim(text + (decimals.empty() ? "" : "." + decimals) + section.after));
}

std::string iso_date(std::int64_t day, Epoch epoch) {
  // Spreadsheets count a 29 February 1900, which never was.
  constexpr int days_from_1900 = 25569;
  constexpr int days_from_1904 = 24107;
  constexpr int leap_day_1900 = 60;
  day -=
      epoch == Epoch::from_1904 ? days_from_1904 : days_from_1900 - (day < leap_day_1900 ? 1 : 0);
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(day))};
  return padded(std::to_string(static_cast<int>(date.year())), 4) + "-" +
         two_digits(static_cast<unsigned>(date.month())) + "-" +
         two_digits(static_cast<unsigned>(date.day()));
}

std::string as_moment(const Decimal& number, std::string_view letters, Epoch epoch) {
  constexpr std::int64_t seconds_a_day = 86'400;
  constexpr std::int64_t last_day = 2'958'465;  // 9999-12-31
  constexpr std::int64_t billion = 1'000'000'000;
  const auto value_of = [](const std::string& digits) {
    return static_cast<std::int64_t>(xml::leading_number(digits).value_or(0));
  };
  const bool has_time = letters.find_first_of("hs[") != std::string_view::npos;
  const bool has_date = !has_time || letters.find_first_of("dy") != std::string_view::npos;
  const std::int64_t days = value_of(number.whole());
  if (days > last_day || (number.negative && !has_date)) return plainly(number);
  const std::int64_t fraction = value_of(number.stretch(number.point, number.point + 9));
  std::int64_t seconds = days * seconds_a_day + (fraction * seconds_a_day + billion / 2) / billion;
  if (number.negative) {
    // Only LibreOffice has days before 1900, and it counts no false leap day.
    constexpr std::int64_t first_day = 693'593;  // 0001-01-01
    return days > first_day ? plainly(number)
                            : iso_date(-days - (epoch == Epoch::from_1900 ? 1 : 0), epoch);
  }
  std::string text = has_date ? iso_date(seconds / seconds_a_day, epoch) : "";
  if (!has_time) return text;
  if (has_date || !contains(letters, "[")) seconds %= seconds_a_day;
  if (has_date) text += ' ';
  if (has_date || contains(letters, "h") || seconds >= 3600)
    text += two_digits(seconds / 3600) + ":";
  text += two_digits(seconds / 60 % 60);
  return contains(letters, "s") ? text + ":" + two_digits(seconds % 60) : text;
}

// Removes from `code` all up to and with `mark`, and returns what came before that.
std::string_view take_until(std::string_view& code, char mark) {
  const std::string_view taken = code.substr(0, code.find(mark));
  code.remove_prefix(std::min(taken.size() + 1, code.size()));
  return taken;
}

// Brackets hold a currency, a unit of elapsed time, a condition or a colour.
void add_bracket(Section& section, std::string_view inside) {
  if (inside.starts_with('$')) {
    section.after += inside.substr(1, inside.find('-') - 1);
  } else if (!inside.empty() && inside.find_first_not_of("hmsHMS") == std::string_view::npos) {
    section.letters.append("[").append(1, to_lower(inside[0]));
  } else if (inside.find_first_of("<=>") == 0) {
    section.plain = true;
  }
}

void add_digit(Section& section, bool required) {
  if (section.has_point) {
    ++section.most_decimals;
    if (required) section.least_decimals = section.most_decimals;
  } else {
    section.before_digit.push_back(std::exchange(section.after, {}));
    if (required || section.least_digits > 0) ++section.least_digits;
  }
}

void add_sign(Section& section, char sign, std::string_view rest) {
  const bool before_digit = rest.find_first_of("0#?") == 0;
  if (is_any_of(sign, "0#?")) {
    add_digit(section, sign == '0');
  } else if (sign == '.' && before_digit) {
    if (section.before_digit.empty()) add_digit(section, false);
    section.has_point = true;
  } else if (sign == ',' && !section.before_digit.empty()) {
    section.grouped = section.grouped || before_digit;
    section.shift -= before_digit ? 0 : 3;
  } else if (is_any_of(to_lower(sign), "ymdhs")) {
    section.letters += to_lower(sign);
  } else {
    section.shift += sign == '%' ? 2 : 0;
    section.plain = section.plain || is_any_of(sign, "Ee/@");  // "General" has an e too.
    section.after += sign;
  }
}

Section take_section(std::string_view& code) {
  Section section;
  while (!code.empty()) {
    const char sign = code[0];
    code.remove_prefix(1);
    if (sign == ';') break;
    if (sign == '"') {
      section.after += take_until(code, '"');
    } else if (sign == '[') {
      add_bracket(section, take_until(code, ']'));
    } else if (is_any_of(sign, "\\_*")) {
      // The last two only make space, as wide as the next character or filled with it.
      const std::string_view next =
          code.substr(0, std::max<std::size_t>(1, first_character(code).size));
      if (sign == '\\') section.after += next;
      code.remove_prefix(next.size());
    } else {
      add_sign(section, sign, code);
    }
  }
  return section;
}

}  // namespace

NumberFormat::NumberFormat(std::string_view code) {
  if (code.size() > longest_code) return;
  while (!code.empty() && sections_.size() < 2) sections_.push_back(take_section(code));
}

NumberFormat NumberFormat::built_in(std::size_t id) {
  struct Stretch {
    std::size_t first;
    std::size_t last;
    std::string_view code;
  };
  // Those from 27 to 36 and from 50 to 58 are East Asian dates and times.
  static constexpr auto known = std::to_array<Stretch>(
      {{1, 1, "0"},       {2, 2, "0.00"},       {3, 3, "#,##0"},   {4, 4, "#,##0.00"},
       {5, 6, "#,##0"},   {7, 8, "#,##0.00"},   {9, 9, "0%"},      {10, 10, "0.00%"},
       {14, 17, "ymd"},   {18, 18, "hm"},       {19, 19, "hms"},   {20, 20, "hm"},
       {21, 21, "hms"},   {22, 22, "ymdhm"},    {27, 31, "ymd"},   {32, 32, "hm"},
       {33, 33, "hms"},   {34, 36, "ymd"},      {37, 38, "#,##0"}, {39, 40, "#,##0.00"},
       {41, 42, "#,##0"}, {43, 44, "#,##0.00"}, {45, 45, "ms"},    {46, 46, "[h]ms"},
       {47, 47, "ms"},    {50, 58, "ymd"}});
  for (const Stretch& stretch : known) {
    if (id >= stretch.first && id <= stretch.last) return NumberFormat(stretch.code);
  }
  return NumberFormat();
}

std::string NumberFormat::show(std::string_view value, Epoch epoch) const {
  std::optional<Decimal> number = decimal_of(trim(value));
  if (!number) return std::string(value);
  if (sections_.empty() || number->point > most_zeros) return plainly(*number);
  if (!sections_[0].letters.empty()) return as_moment(*number, sections_[0].letters, epoch);
  const bool own_sign = number->negative && sections_.size() > 1;
  const Section& section = sections_[own_sign ? 1 : 0];
  if (sections_[0].plain || section.plain || section.before_digit.empty()) return plainly(*number);
  // Where only a colour shows the sign, it is written all the same.
  const std::string marks = section.before_digit[0] + section.after;
  if (own_sign && marks.find_first_of("-(") != std::string::npos) number->negative = false;
  return with_digits(std::move(*number), section);
}

std::string readable_moment(std::string_view iso) {
  std::string date(take_until(iso, 'T'));
  if (iso.find_first_not_of("0:.Z") == std::string_view::npos) return date;
  return date + " " + std::string(take_until(iso, '.'));
}

}  // namespace lineup::container::office_files
