#include "lineup/list/reading.hpp"

#include <algorithm>

#include "lineup/error.hpp"

namespace lineup::list {

struct Reading::State {
  Texts items;
};

struct Reader::State {
  std::string_view text;
  bool read = false;
};

const Texts& Reading::items() const {
  return state_->items;
}

ListSummary Reading::summary() const {
  return {.layout = "lines",
          .encoding = "UTF-8",
          .first_item = std::string(items()[0]),
          .last_item = std::string(items()[items().size() - 1])};
}

std::vector<std::string> Reading::warnings(const WriteOptions&) const {
  return {};
}

std::string Reading::write(std::span<const std::uint32_t> order, const WriteOptions&,
                           Receiver) const {
  std::string text;
  for (const std::uint32_t index : order) text.append(items()[index]) += '\n';
  return text;
}

Reader::Reader(std::string_view bytes, const ReadOptions&) : state_(std::make_shared<State>()) {
  state_->text = bytes;
}

std::string_view Reader::text() const {
  return state_->text;
}

std::vector<std::string> Reader::notes() const {
  return {};
}

std::optional<Reading> Reader::next() {
  if (std::exchange(state_->read, true)) return std::nullopt;
  auto reading = std::make_shared<Reading::State>();
  for (std::string_view rest = text(); !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    if (!line.empty()) reading->items.push_back(line);
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  }
  if (reading->items.empty()) throw Error(ErrorCode::bad_input, "the list has no items");
  return Reading(std::move(reading));
}

}  // namespace lineup::list
