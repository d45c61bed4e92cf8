// A JSON array, the longest array in an object, or one value after another (JSON Lines).
#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "lineup/error.hpp"
#include "lineup/limits.hpp"
#include "lineup/list/json_scanner.hpp"
#include "lineup/list/layout.hpp"
#include "lineup/list/records.hpp"
#include "lineup/list/scan.hpp"

namespace lineup::list {
namespace {

bool opens_container(char c) {
  return c == '[' || c == '{';
}

// Where JSON may begin: at the start, or on a line of its own under some words of a mail.
std::optional<std::size_t> find_start(std::string_view text) {
  std::string_view rest = text;
  for (int count = 0; count < 60 && !rest.empty();) {
    std::string_view line = trim_front(unquote(take_line(rest)).text);
    if (line.empty()) continue;
    ++count;
    const std::size_t lead_in = line.substr(0, 200).find(": [");
    if (!opens_container(line[0]) && lead_in != std::string_view::npos)
      line.remove_prefix(lead_in + 2);
    if (!opens_container(line[0])) continue;
    const char next = JsonScanner(text, offset_in(text, line) + 1).peek();
    // "[x] milk" and "[1] Paris" are lines.
    const bool alone = trim(line).size() == 1;
    const bool scalars = is_any_of(next, "-0123456789tfn") && line.find(',') < line.find(']') &&
                         !contains(line, "] ");
    if (next == '"' || (line[0] == '[' && (opens_container(next) || scalars ||
                                           (alone && next != '\xE2' && next != '\'')))) {
      return offset_in(text, line);
    }
  }
  return std::nullopt;
}

// The array to take the items from, or the first of a stream of values.
struct Site {
  std::size_t begin = 0;
  bool stream = false;
  Span whole{};
  std::size_t count = 0;  // Of the first value's members.
};

// Where the longest array among an object's members begins, or else its longest object.
class LongestMember {
 public:
  void add(std::string_view text, Span value) {
    const std::pair size(text[value.begin] == '[', value.end - value.begin);
    if (!opens_container(text[value.begin]) || size <= size_) return;
    size_ = size;
    begin_ = value.begin;
  }
  [[nodiscard]] std::optional<std::size_t> begin() const { return begin_; }

 private:
  std::pair<bool, std::uint32_t> size_{};
  std::optional<std::size_t> begin_;
};

// The array in an answer such as {"data": {"items": [...]}}, from its member at `begin`; or the
// innermost object looked at.
std::size_t find_array(std::string_view text, std::size_t begin) {
  constexpr int most_levels = 6;
  for (int level = 1; level < most_levels && text[begin] == '{'; ++level) {
    LongestMember longest;
    JsonScanner(text, begin).members([&](const std::string&, Span value) {
      longest.add(text, value);
    });
    const auto inner = longest.begin();
    if (!inner) break;
    begin = *inner;
  }
  return begin;
}

Site find_site(std::string_view text, std::size_t start) {
  JsonScanner scanner(text, start);
  Site site{.begin = start};
  LongestMember longest;
  scanner.members([&](const std::string&, Span value) {
    if (++site.count > max_items) throw_too_many_items();
    if (text[start] == '{') longest.add(text, value);
  });
  site.whole = {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(scanner.position())};
  site.stream = opens_container(scanner.peek());
  if (const auto inner = longest.begin(); inner && !site.stream)
    site.begin = find_array(text, *inner);
  while (site.stream && opens_container(scanner.peek())) site.whole.end = scanner.value().end;
  return site;
}

// The fields of an object under `columns`, or of an array. A container in it is left as JSON.
Cells cells_of_value(std::string_view value, const std::map<std::string, std::size_t>& columns) {
  JsonScanner scanner(value, 0);
  if (!opens_container(value[0])) {
    scanner.value();
    return {std::string(scanner.said())};
  }
  Cells cells(value[0] == '{' ? columns.size() : 0);
  scanner.members([&](const std::string& key, Span member) {
    const char first = value[member.begin];
    const std::string_view cell =
        first == 'n' ? "" : (opens_container(first) ? member.of(value) : scanner.said());
    if (value[0] == '[') {
      cells.emplace_back(cell);
    } else if (const auto column = columns.find(key); column != columns.end()) {
      cells[column->second] = cell;
    }
  });
  return cells;
}

// Gives the layout the keys of its objects as columns, sorted as their values count.
void add_columns(Layout& layout) {
  constexpr std::size_t most_columns = 256;
  constexpr std::size_t sample_rows = 2000;
  std::map<std::string, std::size_t> columns;
  for (std::size_t index = 0; index < std::min(layout.slots.size(), sample_rows); ++index) {
    if (!layout.piece(index).starts_with('{')) continue;
    JsonScanner(layout.piece(index), 0).members([&](const std::string& key, Span) {
      if (columns.size() < most_columns) columns.emplace(key, 0);
    });
  }
  for (auto& [key, column] : columns) {
    column = layout.columns.size();
    layout.columns.push_back(key);
  }
  layout.cells = [columns](std::string_view value) { return cells_of_value(value, columns); };
}

Layout read(std::string_view text, const Site& site, KeyOrder order, const std::string& column) {
  Layout layout{
      .format = Format::json, .name = site.stream ? "JSON Lines" : "a JSON array", .text = text};
  JsonScanner scanner(text, site.begin, order);
  const auto add = [&](const std::string&, Span value) { layout.add(value, scanner.said()); };
  if (site.stream) {
    while (opens_container(scanner.peek())) add({}, scanner.value());
  } else {
    scanner.members(add);
  }
  if (layout.slots.empty() || !opens_container(layout.piece(0)[0])) {
    if (column.empty()) return layout;
    throw Error(ErrorCode::usage, "this JSON list has no columns", "leave out --column");
  }
  add_columns(layout);
  if (column.empty()) return layout;

  const std::size_t picked = find_column(
      layout.columns.empty() ? Cells(layout.cells(layout.piece(0)).size()) : layout.columns,
      column);
  layout.name += ", by " + column_title(layout.columns, picked);
  layout.items = {};
  for (std::size_t index = 0; index < layout.slots.size(); ++index) {
    const Cells cells = layout.cells(layout.piece(index));
    layout.items.push_back(picked < cells.size() ? cells[picked] : "");
  }
  return layout;
}

[[noreturn]] void throw_fault(std::string_view text, const JsonFault& fault) {
  throw Error(ErrorCode::bad_input,
              "the JSON is malformed at " + position_in(text, fault.at) + ": expected " +
                  std::string(fault.expected),
              "mend it there, or give --format if the list is not JSON");
}

}  // namespace

Proposal propose_json(std::string_view text, const ReadOptions& options, bool declared) {
  const std::size_t first = offset_in(text, trim_front(text));
  const bool opens = first < text.size() && opens_container(text[first]);
  const auto start = declared && opens ? first : find_start(text);
  if (!start) {
    if (options.format) throw_fault(text, {first, "["});
    return {};
  }
  Site site;
  try {
    site = find_site(text, *start);
  } catch (const JsonFault& fault) {
    // A fault on the first of several lines is more likely an item that starts with a bracket.
    const bool begun =
        has_line_end(text.substr(*start, fault.at - *start)) || !has_line_end(trim(text));
    if (declared || (*start == first && begun && !contains(text.substr(0, fault.at + 3), "“")))
      throw_fault(text, fault);
    return {};
  }
  const std::size_t size = site.whole.end - site.whole.begin;
  const std::string_view after = trim_front(text.substr(site.whole.end));
  if (declared && opens && !after.empty()) throw_fault(text, {offset_in(text, after), "the end"});
  const bool mostly_json = size * 2 > trim(text).size();
  if (!site.stream && text[site.begin] == '{') {
    if (!declared && !mostly_json) return {};
    throw Error(ErrorCode::bad_input, "the JSON is an object, and no array was found in it",
                "give an array, such as [\"a\", \"b\"]");
  }

  Proposal proposal{.convincing = mostly_json ||
                                  (*start != first && site.count >= 10 && !after.starts_with(','))};
  proposal.candidates.push_back(
      {0, [=, column = options.column] { return read(text, site, KeyOrder::sorted, column); }});
  if (options.column.empty() && contains(text, "{")) {
    // A table that was turned into objects counts by the order of its columns.
    proposal.candidates.push_back({5, [=] { return read(text, site, KeyOrder::as_written, ""); }});
  }
  return proposal;
}

}  // namespace lineup::list
