// Every reading of any file, the search for items in prose, and the mending of what was found.
#include "choices.hpp"
#include "lineup/layout/rearrange.hpp"
#include "lineup/lineup.hpp"
#include "lineup/reading/advice.hpp"
#include "lineup/reading/reader.hpp"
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
  lineup::reading::Reader reader(input, options);
  std::size_t owed = 0;
  while (const auto* reading = reader.next()) {
    owed += reading->owed ? 1 : 0;
    require(owed <= lineup::reading::max_flat_readings, "at most four flat readings");
    require(reading->groupings[0].canon().sequence.size() == reading->items().size(),
            "all are sorted");
  }
  const lineup::reading::Cover cover(input, options);
  const lineup::layout::Document& document = cover.document();
  require(cover.summary().first_item == document.items[0], "the summary shows the first item");
  require(lineup::layout::rearranged(document, lineup::unchanged_order(document.slots.size())) ==
              document.text,
          "nothing changes where nothing moves");
  static_cast<void>(lineup::reading::notices_of(cover));
}
