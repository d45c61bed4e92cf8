// Mail, chats and printed text, each by itself and inside one another, and the repair of a scan.
#include <string_view>

#include "lineup/base/unicode.hpp"
#include "lineup/container/shapes.hpp"
#include "lineup/container/unwrapper.hpp"
#include "lineup/reading/mend.hpp"
#include "lineup/reading/transcript.hpp"
#include "target.hpp"

namespace {

// Its first lines, less their first characters, are the original of a text.
void transcribe(std::string_view text) {
  constexpr std::size_t most_lines = 40;
  constexpr std::size_t longest_line = 100;
  lineup::Texts lines;
  lineup::Texts items;
  for (const std::string_view line : lineup::container::lines_of(text)) {
    if (line.size() > longest_line || lines.size() == most_lines) continue;
    lines.push_back(line);
    items.push_back(line.substr(lineup::first_character(line).size));
  }
  if (items.empty()) return;
  const lineup::Groups original(items);
  for (const auto& transcript : lineup::reading::transcripts_of(original, lines)) {
    require(transcript.items.size() <= items.size(), "a transcript has no item too often");
    static_cast<void>(lineup::reading::mend(original, transcript.items));
  }
}

}  // namespace

void fuzz(std::string_view input) {
  namespace container = lineup::container;
  container::Unwrapper unwrapper(input, "", "");
  for (std::size_t index = 0; const auto text = unwrapper.at(index); ++index) {
    require(index < container::max_parts, "the texts are few");
    require(text->depth <= container::max_container_depth, "the nesting is bounded");
    require(lineup::valid_utf8_size(text->view()) == text->view().size(), "a text is UTF-8");
    require(text->place.empty() == (text == unwrapper.file()), "a part says where it is");
  }
  transcribe(unwrapper.file()->view());
}
