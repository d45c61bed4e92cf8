#include "lineup/layout/json/records.hpp"

#include <algorithm>
#include <limits>

#include "lineup/base/ascii.hpp"
#include "lineup/layout/json/scanner.hpp"

namespace lineup::layout::json {
namespace {

// The field of a cell that stands in its row by its place.
constexpr std::uint32_t by_place = std::numeric_limits<std::uint32_t>::max();

std::string_view cell_of(std::string_view value, std::string_view said) {
  const Type type = type_of(value);
  return type == Type::null ? "" : (type >= Type::array ? value : said);
}

}  // namespace

void Records::add(std::string_view value, std::string_view key) {
  if (keyed_) {
    cells_.push_back(key);
    fields_.push_back(by_place);
  }
  const Type type = type_of(value);
  if (type == Type::object || (type == Type::array && !keyed_)) {
    const std::string_view properties = add_members(value, of_features_);
    if (!properties.empty()) add_members(properties, false);
  } else {
    JsonScanner scanner(value, 0);
    scanner.value();
    cells_.push_back(cell_of(value, scanner.said()));
    fields_.push_back(by_place);
    if (keyed_) fields_.back() = numbers_.try_emplace("value", numbers_.size()).first->second;
  }
  ends_.push_back(cells_.size());
}

// Returns the properties that it left out.
std::string_view Records::add_members(std::string_view value, bool but_properties) {
  JsonScanner scanner(value, 0);
  std::string_view properties;
  scanner.members([&](const std::string& key, Span member) {
    if (but_properties && key == "properties" && value[member.begin] == '{') {
      properties = member.of(value);
      return;
    }
    cells_.push_back(cell_of(member.of(value), scanner.said()));
    fields_.push_back(value[0] == '[' ? by_place
                                      : numbers_.try_emplace(key, numbers_.size()).first->second);
  });
  return properties;
}

std::optional<Cells> Records::columns() {
  if (numbers_.empty() && !keyed_) return std::nullopt;
  Cells names;
  if (keyed_) names.emplace_back("key");
  columns_.assign(numbers_.size(), by_place);
  for (const auto& [name, number] : numbers_) {
    if (names.size() == judged_columns) break;
    columns_[number] = static_cast<std::uint32_t>(names.size());
    names.push_back(name);
  }
  width_ = names.size();
  return names;
}

void Records::scan(std::size_t row, RowCells& cells) const {
  std::vector<std::string_view> placed(width_);
  for (std::size_t cell = ends_[row]; cell < ends_[row + 1]; ++cell) {
    const bool named = fields_[cell] != by_place;
    const std::size_t column = named ? columns_[fields_[cell]] : cell - ends_[row];
    if (!named && column == placed.size()) placed.emplace_back();
    if (column < placed.size()) placed[column] = cells_[cell];
  }
  cells.clear();
  for (const std::string_view cell : placed) cells.add(cell);
}

Texts rows_of_columns(std::string_view text, const Node& root) {
  if (!root.is_object || root.size() == 0 || root.size() > judged_columns ||
      root.count(Type::object) < root.size()) {
    return {};
  }
  std::map<std::string, std::size_t, std::less<>> places;
  std::vector<std::string> rows;
  for (std::size_t at = 0; at < root.size(); ++at) {
    const Node column = node_at(text, root.values[at].begin);
    const std::string_view keys = column.keys.joined();
    if (at == 0) rows.resize(column.size());
    if (column.size() != rows.size() || column.count(Type::object) > 0 ||
        !std::all_of(keys.begin(), keys.end(), is_digit)) {
      return {};
    }
    for (std::size_t cell = 0; cell < column.size(); ++cell) {
      if (at == 0 && !places.emplace(column.keys[cell], cell).second) return {};
      const auto place = places.find(column.keys[cell]);
      if (place == places.end()) return {};
      std::string& row = rows[place->second];
      row.append(row.empty() ? "{" : ",").append(json_string(root.keys[at])).append(":");
      row.append(column.values[cell].of(text));
    }
  }
  Texts found;
  for (const std::string& row : rows) found.push_back(row + "}");
  return found;
}

}  // namespace lineup::layout::json
