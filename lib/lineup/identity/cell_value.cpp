#include "lineup/identity/cell_value.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/identity/identity.hpp"

namespace lineup {
namespace {

// Fewer than a double holds, so that programs which round its last digits agree.
constexpr std::size_t significant_digits = 12;

constexpr auto spaces = std::to_array<std::string_view>({" ", "\t", "\u00A0", "\u202F"});
constexpr auto minus_signs = std::to_array<std::string_view>({"-", "\u2212", "("});
constexpr auto ornaments = std::to_array<std::string_view>({"+", ")", "%", "$", "€", "£", "¥"});
constexpr auto digit_marks = std::to_array<std::string_view>({".", ",", "'", "\u2019"});

// Takes a text apart from the left.
class Cursor {
 public:
  explicit Cursor(std::string_view text) : rest_(text) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  // Takes one of the characters of `set`, and returns it, or else 0.
  char take(std::string_view set) {
    if (rest_.empty() || !is_any_of(rest_[0], set)) return 0;
    return cut(1)[0];
  }
  template <std::size_t count>
  bool take_one_of(const std::array<std::string_view, count>& marks) {
    if (rest_.empty() || is_digit(rest_[0]) || is_letter(rest_[0])) return false;
    const auto found = std::find_if(marks.begin(), marks.end(),
                                    [&](std::string_view mark) { return rest_.starts_with(mark); });
    return found != marks.end() && !cut(found->size()).empty();
  }
  std::string_view take_digits() {
    return cut(std::find_if_not(rest_.begin(), rest_.end(), is_digit) - rest_.begin());
  }
  std::string_view take_letters() {
    return cut(std::find_if_not(rest_.begin(), rest_.end(), is_letter) - rest_.begin());
  }
  void skip_spaces() {
    while (take_one_of(spaces)) continue;
  }

 private:
  std::string_view cut(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return taken;
  }

  std::string_view rest_;
};

// Returns whether a minus was among them.
bool skip_ornaments(Cursor& cursor) {
  bool negative = false;
  while (true) {
    if (cursor.take_one_of(minus_signs)) {
      negative = true;
    } else if (!cursor.take_one_of(spaces) && !cursor.take_one_of(ornaments)) {
      return negative;
    }
  }
}

int small_number(std::string_view digits) {
  int number = 0;
  for (const char digit : digits) number = number * 10 + (digit - '0');
  return number;
}

// From 1, or 0 if the word is neither the English name of a month nor its first three letters.
int month_of(std::string_view word) {
  constexpr auto months = std::to_array<std::string_view>(
      {"january", "february", "march", "april", "may", "june", "july", "august", "september",
       "october", "november", "december"});
  const auto is_spelt = [word](std::string_view month) {
    return (word.size() == 3 || word.size() == month.size()) &&
           std::equal(word.begin(), word.end(), month.begin(),
                      [](char a, char b) { return to_lower(a) == b; });
  };
  const auto* const found = std::find_if(months.data(), months.data() + months.size(), is_spelt);
  return static_cast<int>(found - months.data() + 1) % 13;
}

// "1-Mar-26" or "March 1 2026".
bool take_spelt_date(Cursor& cursor, WrittenMoment& moment) {
  std::string_view day = cursor.take_digits();
  if (!day.empty() && cursor.take("- ") == 0) return false;
  const int month = month_of(cursor.take_letters());
  if (month == 0 || cursor.take("- ") == 0) return false;
  if (day.empty()) {
    day = cursor.take_digits();
    if (cursor.take("- ") == 0) return false;
  }
  const std::string_view year = cursor.take_digits();
  if (day.empty() || day.size() > 2 || (year.size() != 2 && year.size() != 4)) return false;
  moment = {' ', false, {small_number(day), month, small_number(year)}};
  return true;
}

bool take_date_in_figures(Cursor& cursor, WrittenMoment& moment) {
  const std::string_view first = cursor.take_digits();
  const char mark = cursor.take("-/.");
  if (mark == 0) return false;
  const std::string_view second = cursor.take_digits();
  if (cursor.take({&mark, 1}) == 0) return false;
  const std::string_view third = cursor.take_digits();
  const auto is_short = [](std::string_view field) { return !field.empty() && field.size() < 3; };
  const bool year_first = first.size() == 4 && is_short(third);
  const bool year_last = is_short(first) && (third.size() == 2 || third.size() == 4);
  if (!is_short(second) || (!year_first && !year_last)) return false;
  moment = {mark, year_first, {small_number(first), small_number(second), small_number(third)}};
  return true;
}

bool take_date(Cursor& cursor, WrittenMoment& moment) {
  for (const auto take : {take_date_in_figures, take_spelt_date}) {
    if (Cursor ahead = cursor; take(ahead, moment)) {
      cursor = ahead;
      return true;
    }
  }
  return false;
}

// Takes `:` and two digits.
bool take_sixtieths(Cursor& cursor, int& field) {
  Cursor ahead = cursor;
  const std::string_view digits = ahead.take(":") != 0 ? ahead.take_digits() : "";
  if (digits.size() != 2) return false;
  field = small_number(digits);
  cursor = ahead;
  return true;
}

bool take_time(Cursor& cursor, WrittenMoment& moment) {
  const std::string_view hour = cursor.take_digits();
  if (hour.empty() || hour.size() > 2 || !take_sixtieths(cursor, moment.time[1])) return false;
  moment.time[0] = small_number(hour);
  if (take_sixtieths(cursor, moment.time[2]) && cursor.take(".") != 0) cursor.take_digits();
  cursor.skip_spaces();
  if (const char half = cursor.take("AaPp"); half != 0) {
    moment.time[0] = moment.time[0] % 12 + (to_lower(half) == 'p' ? 12 : 0);
    return cursor.take("Mm") != 0;
  }
  int zone = 0;
  if (cursor.take("Z") != 0 || cursor.take("+-") == 0) return true;
  return cursor.take_digits().size() == 2 && take_sixtieths(cursor, zone);
}

// Neither the decimal mark nor the power of ten counts: `1,234` has two meanings.
void append_number(std::string& out, std::string_view body) {
  const std::size_t begin = out.size();
  for (const char c : body) {
    if (is_digit(c) && (c != '0' || out.size() > begin)) out += c;
  }
  if (out.size() - begin > significant_digits) {
    const bool up = out[begin + significant_digits] >= '5';
    out.resize(begin + significant_digits);
    while (up && out.size() > begin && out.back() == '9') out.pop_back();
    if (up && out.size() == begin) out += '0';
    if (up) ++out.back();
  }
  while (out.size() > begin && out.back() == '0') out.pop_back();
  if (out.size() == begin) out += '0';
}

void append_fields(std::string& out, char letter, const std::array<int, 3>& fields) {
  out += letter;
  for (const int field : fields) {
    out += static_cast<char>('0' + field / 10);
    out += static_cast<char>('0' + field % 10);
  }
}

// Nor does the order of a date's fields count, nor the century, nor the half of the day.
void append_moment(std::string& out, WrittenMoment moment) {
  for (int& field : moment.date) field %= 100;
  std::sort(moment.date.begin(), moment.date.end());
  moment.time[0] %= 12;
  if (moment.date_mark != 0) append_fields(out, 'd', moment.date);
  if (moment.date_mark == 0 || moment.time != std::array<int, 3>{}) {
    append_fields(out, 't', moment.time);
  }
}

void append_value(std::string& out, std::string_view part) {
  if (part.starts_with('\'')) part.remove_prefix(1);  // It tells a spreadsheet that text follows.
  if (const auto moment = written_moment(part)) {
    append_moment(out, *moment);
  } else if (const auto number = written_number(part)) {
    append_number(out, number->body);
  } else {
    const std::size_t begin = out.size();
    append_identity(out, part);
    const std::string_view folded = std::string_view(out).substr(begin);
    const std::string_view truth = truth_of(folded);
    if (!truth.empty() || means_nothing(folded)) out.replace(begin, folded.size(), truth);
  }
}

}  // namespace

std::optional<WrittenNumber> written_number(std::string_view cell) {
  if (cell.empty() || is_letter(cell[0])) return std::nullopt;
  Cursor cursor(cell);
  WrittenNumber number;
  number.negative = skip_ornaments(cursor);
  const std::string_view start = cursor.rest();
  do {
    if (!cursor.take_digits().empty()) {
      number.body = start.substr(0, start.size() - cursor.rest().size());
    }
  } while (cursor.take_one_of(digit_marks) || cursor.take_one_of(spaces));
  if (number.body.empty()) return std::nullopt;
  if (cursor.take("eE") != 0) {
    const std::string_view exponent = cursor.rest();
    cursor.take("+-");
    if (cursor.take_digits().empty()) return std::nullopt;
    number.exponent = exponent.substr(0, exponent.size() - cursor.rest().size());
  }
  skip_ornaments(cursor);
  return cursor.rest().empty() ? std::optional(number) : std::nullopt;
}

std::optional<WrittenMoment> written_moment(std::string_view cell) {
  if (cell.size() < 4 || (is_letter(cell[0]) && !is_any_of(to_lower(cell[0]), "adfjmnos"))) {
    return std::nullopt;
  }
  Cursor cursor(cell);
  cursor.skip_spaces();
  WrittenMoment moment;
  if (take_date(cursor, moment)) {
    cursor.skip_spaces();
    if (cursor.rest().empty()) return moment;
    cursor.take("T");
  }
  if (!take_time(cursor, moment)) return std::nullopt;
  cursor.skip_spaces();
  return cursor.rest().empty() ? std::optional(moment) : std::nullopt;
}

bool means_nothing(std::string_view identity) {
  return identity.empty() || (identity[0] == 'n' && is_listed(identity, "null none nan na"));
}

std::string_view truth_of(std::string_view identity) {
  if (identity.size() < 4 || !is_any_of(identity[0], "tfvwo")) return "";
  if (is_listed(identity, "true wahr vrai verdadero verdadeiro vero waar")) return "true";
  return is_listed(identity, "false falsch faux falso onwaar") ? "false" : "";
}

std::string_view RowValues::of(std::string_view row, std::string_view without) {
  values_.clear();
  spans_.clear();
  append_value(values_, without);
  Span dropped = span_between(0, values_.size());
  while (!row.empty()) {
    const std::size_t size = std::min(row.find(cell_separator), row.size());
    const std::size_t begin = values_.size();
    append_value(values_, row.substr(0, size));
    row.remove_prefix(std::min(size + cell_separator.size(), row.size()));
    const Span value = span_between(begin, values_.size());
    if (value.begin == value.end) continue;
    if (value.of(values_) == dropped.of(values_)) {
      dropped = {};
    } else {
      spans_.push_back(value);
    }
  }
  std::sort(spans_.begin(), spans_.end(),
            [&](Span a, Span b) { return a.of(values_) < b.of(values_); });
  text_.clear();
  for (const Span value : spans_) {
    if (!text_.empty()) text_ += '|';
    text_ += value.of(values_);
  }
  return text_;
}

}  // namespace lineup
