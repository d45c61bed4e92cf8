// Every reading of any file, the search for items in prose, and the mending of what was found.
#include "choices.hpp"
#include "lineup/lineup.hpp"
#include "lineup/list/identity.hpp"
#include "lineup/list/reading.hpp"
#include "target.hpp"

void fuzz(std::string_view input) {
  const unsigned choice = take_choice(input);
  const lineup::ReadOptions options = read_options_of(choice);
  if ((choice & 128) != 0) {
    const std::vector<std::string> names{"Ann", "Ann Lee", "Bo",  "Cy",  "Di", "Ed", "Flo",
                                         "Gus", "Hal",     "Ida", "Zoë", "10", "Bo"};
    lineup::reveal_from_file(input, {.original = names, .repair = true, .repair_time = {}},
                             options);
    return;
  }
  lineup::list::Reader reader(input, options);
  std::size_t readings = 0;
  while (const auto reading = reader.next()) {
    require(++readings <= lineup::list::Reader::max_readings, "at most four readings");
    const auto& items = reading->items();
    require(reading->summary().first_item == items[0], "the summary shows the first item");
    require(lineup::list::canonicalize(items).sequence.size() == items.size(), "all are sorted");
    static_cast<void>(reading->warnings());
  }
}
