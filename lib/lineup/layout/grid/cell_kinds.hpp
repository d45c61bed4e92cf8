// What kind of thing a cell holds, and how cells compare.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace lineup::layout {

enum class CellKind : std::uint8_t {
  blank,   ///< Also a dash, "n/a" and the like.
  number,  ///< In any country's style, with or without a currency.
  moment,  ///< A date or a time.
  code,    ///< Other text with a digit or an `@`.
  word,
};
inline constexpr std::size_t cell_kinds = 5;
CellKind kind_of(std::string_view cell);

/// The size of a number. A lone mark before three digits is taken to set off thousands.
std::optional<double> amount_of(std::string_view cell);

/// Whether a spreadsheet may change even the value of this cell: `1/4`, `MAR1`, `=A1`, 16 digits.
bool loses_its_value(std::string_view cell);
/// Whether it may change the cell's identity: also `007`, `1.50` and any date.
bool loses_its_spelling(std::string_view cell);

/// A cell as people sort and group it, whichever way its number or date is written.
struct Ordinal {
  explicit Ordinal(std::string_view cell);

  CellKind kind = CellKind::blank;
  double amount = 0;
  std::string text{};

  bool operator==(const Ordinal&) const = default;
  [[nodiscard]] std::uint64_t hash() const;
};
/// Negative if `a` comes first. Runs of digits go by their value, so that "A9" is before "A10".
int compare(const Ordinal& a, const Ordinal& b);
int compare_naturally(std::string_view a, std::string_view b);

}  // namespace lineup::layout
