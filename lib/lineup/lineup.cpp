#include "lineup/lineup.hpp"

#include "lineup/detail/items.hpp"
#include "lineup/list/cards.hpp"
#include "lineup/list/reading.hpp"

namespace lineup {

std::vector<std::string> read_items(std::string_view file, const ReadOptions& read) {
  list::Reader reader(file, read);
  return detail::to_strings(detail::first_reading(reader).items());
}

std::vector<std::string> deck() {
  return detail::to_strings(list::deck());
}

std::string deck_file() {
  return list::deck_text();
}

std::string_view version() {
  return LINEUP_VERSION;
}

}  // namespace lineup
