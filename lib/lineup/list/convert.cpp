#include "lineup/list/convert.hpp"

#include <algorithm>
#include <optional>
#include <set>

#include "lineup/error.hpp"
#include "lineup/list/cards.hpp"
#include "lineup/list/identity.hpp"
#include "lineup/list/json_scanner.hpp"
#include "lineup/list/records.hpp"
#include "lineup/list/rows.hpp"
#include "lineup/list/scan.hpp"

namespace lineup::list {
namespace {

using Order = std::span<const std::uint32_t>;

[[noreturn]] void refuse(std::string_view item, Format format, std::string_view reason) {
  throw Error(ErrorCode::bad_input,
              "the format " + std::string(format_name(format)) + " cannot carry the item " +
                  in_quotes(item) + ": " + std::string(reason),
              format == Format::json ? "change that item"
                                     : "use --as json, which carries any item, or change that one");
}

bool is_json_container(const Layout& from, std::size_t index) {
  return from.format == Format::json && is_any_of(from.piece(index)[0], "[{");
}

// An item as text for a layout that has no quoting.
std::string_view bare_item(const Layout& from, std::size_t index, Format format) {
  const std::string_view item = from.items[index];
  if (trim(item).empty()) refuse(from.piece(index), format, "it is blank");
  if (has_line_end(item)) refuse(item, format, "it has a line break");
  if (contains(item, std::string_view("\0", 1))) refuse(item, format, "it has a zero byte");
  return item;
}

Cells cells_at(const Layout& from, std::size_t index) {
  return from.cells ? from.cells(from.piece(index)) : Cells{std::string(from.items[index])};
}

std::string write_lines(const Layout& from, Order order, Format format, std::string_view line_end) {
  std::string text;
  if (format == Format::m3u) text.append("#EXTM3U").append(line_end);
  for (const std::uint32_t index : order) {
    const std::string_view item = bare_item(from, index, format);
    if (format == Format::m3u && trim(item).starts_with('#'))
      refuse(item, format, "it would be a comment");
    if (trim(unquote(item).text).empty())
      refuse(item, format, "it would be a blank line of quoted mail");
    text.append(item).append(line_end);
  }
  return text;
}

std::string write_sentence(const Layout& from, Order order) {
  const auto find = [&](auto has) {
    const auto found = std::find_if(order.begin(), order.end(),
                                    [&](auto index) { return has(from.items[index]); });
    return found == order.end() ? std::string_view() : from.items[*found];
  };
  const std::string_view with_comma = find([](auto item) { return contains(item, ","); });
  const std::string_view with_semicolon = find([](auto item) { return contains(item, ";"); });
  if (!with_comma.empty() && !with_semicolon.empty()) {
    refuse(with_semicolon, Format::sentence,
           "it has a semicolon, and commas cannot separate because of " + in_quotes(with_comma));
  }
  // A separator before the last "and" tells it from one inside an item.
  const bool serial =
      !with_comma.empty() || !find([](auto item) {
                                return contains(identity(item), "and") && contains(item, " ");
                              }).empty();
  const std::string separator = with_comma.empty() ? ", " : "; ";
  std::string text;
  for (std::size_t place = 0; place < order.size(); ++place) {
    if (place > 0)
      text += place + 1 < order.size() ? separator : (serial ? separator : " ") + "and ";
    text += bare_item(from, order[place], Format::sentence);
  }
  return text + '.';
}

std::string write_cards(const Layout& from, Order order) {
  std::string text;
  for (const std::uint32_t index : order) {
    const auto code = card_code(from.items[index]);
    if (!code) refuse(from.items[index], Format::cards, "it is not a playing card");
    text.append(text.empty() ? "" : " ").append(*code);
  }
  return text;
}

std::string write_table(const Layout& from, Order order, Format format, std::string_view line_end) {
  const char delimiter = format == Format::tsv ? '\t' : ',';
  std::string text;
  if (!from.columns.empty()) text.append(row_of(from.columns, delimiter)).append(line_end);
  for (const std::uint32_t index : order) {
    const Cells cells = cells_at(from, index);
    if (std::all_of(cells.begin(), cells.end(),
                    [](const std::string& cell) { return cell.empty(); })) {
      refuse(from.piece(index), format, "it would be an empty row");
    }
    text.append(row_of(cells, delimiter)).append(line_end);
  }
  return text;
}

std::string json_value(const Cells& cells, const Cells& keys) {
  const bool object = cells.size() <= keys.size();
  if (!object && cells.size() == 1) return json_string(cells[0]);
  std::string value = object ? "{" : "[";
  for (std::size_t column = 0; column < cells.size(); ++column) {
    if (column > 0) value += ", ";
    if (object) value += json_string(keys[column]) + ": ";
    value += json_string(cells[column]);
  }
  return value += object ? '}' : ']';
}

std::string write_json(const Layout& from, Order order, std::string_view line_end) {
  const bool distinct =
      std::set(from.columns.begin(), from.columns.end()).size() == from.columns.size();
  const Cells keys = distinct ? from.columns : Cells();
  std::string text = "[";
  for (const std::uint32_t index : order) {
    text.append(text.size() > 1 ? "," : "")
        .append(line_end)
        .append("  ")
        .append(json_value(cells_at(from, index), keys));
  }
  return text.append(line_end).append("]");
}

bool is_formula(std::string_view cell) {
  return cell.size() > 1 && is_any_of(cell[0], "=+-@") && !is_number(cell);
}

// The first item for which `test` holds, in quotation marks.
template <typename Test>
std::optional<std::string> first_item(const Layout& from, Test test) {
  for (std::size_t index = 0; index < from.items.size(); ++index) {
    if (test(index)) return in_quotes(from.items[index]);
  }
  return std::nullopt;
}

}  // namespace

std::string convert(const Layout& from, Order order, Format format) {
  const std::string line_end(line_end_of(from.text));
  switch (format) {
    case Format::sentence:
      return write_sentence(from, order) + line_end;
    case Format::cards:
      return write_cards(from, order) + line_end;
    case Format::csv:
    case Format::tsv:
      return write_table(from, order, format, line_end);
    case Format::json:
      return write_json(from, order, line_end) + line_end;
    case Format::lines:
    case Format::m3u:
      break;
  }
  return write_lines(from, order, format, line_end);
}

std::vector<std::string> conversion_warnings(const Layout& from, Format format) {
  const bool to_table = format == Format::csv || format == Format::tsv;
  const bool keeps_fields = to_table || format == Format::json;
  const std::string leaves_out = "--as " + std::string(format_name(format)) + " leaves out ";
  std::vector<std::string> warnings;

  std::vector<std::string> fixed = from.fixed_lines();
  if (from.format == Format::m3u) {
    warnings.push_back(leaves_out + "the playlist's # lines, with the tracks' titles");
  } else if (fixed.size() >
             (keeps_fields && from.format != Format::json && !from.columns.empty() ? 1 : 0)) {
    warnings.push_back(leaves_out + "the text around the items, such as " + in_quotes(fixed[0]));
  }
  if (!keeps_fields &&
      first_item(from, [&](auto index) { return is_json_container(from, index); })) {
    warnings.push_back(leaves_out + "the keys and brackets of the JSON values");
  }
  if (format == Format::cards) {
    if (const auto item = first_item(
            from, [&](auto index) { return card_code(from.items[index]) != from.items[index]; })) {
      warnings.push_back("--as cards writes codes, and so respells cards such as " + *item);
    }
  }
  if (to_table) {
    const auto item = first_item(from, [&](auto index) {
      const Cells cells = cells_at(from, index);
      return std::any_of(cells.begin(), cells.end(), is_formula);
    });
    if (item) {
      warnings.push_back("a spreadsheet would take " + *item +
                         " as a formula; items are never altered, so have it imported as text");
    }
  }
  return warnings;
}

}  // namespace lineup::list
