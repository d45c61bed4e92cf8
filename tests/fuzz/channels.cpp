// Mail, chats and printed text, each by itself and inside one another.
#include <string_view>

#include "lineup/base/unicode.hpp"
#include "lineup/container/unwrapper.hpp"
#include "target.hpp"

namespace {

void open_by_itself(std::string_view input, const lineup::container::Container& container) {
  lineup::container::Input whole{
      .bytes = input, .room = std::size_t{1} << 20, .is_message = has_turn(input, 2)};
  whole.text = input.substr(0, lineup::valid_utf8_size(input));
  if (container.recognise(whole) == lineup::container::Match::none) return;
  for (const auto& part : container.open(whole)) require(!part.name.empty(), "a part has a name");
}

void unwrap_all(std::string_view input) {
  namespace container = lineup::container;
  container::Unwrapper unwrapper(input, "", "");
  for (std::size_t index = 0; const auto text = unwrapper.at(index); ++index) {
    require(index < container::max_parts, "the texts are few");
    require(text->depth <= container::max_container_depth, "the nesting is bounded");
    require(lineup::valid_utf8_size(text->view()) == text->view().size(), "a text is UTF-8");
    require(text->place.empty() == (text->depth == 0), "a part says where it is");
  }
}

}  // namespace

void fuzz(std::string_view input) {
  if (has_turn(input, 61)) unwrap_all(input);
  const auto all = lineup::container::containers();
  for (unsigned turn = 0; turn < all.size(); ++turn) {
    if (has_turn(input, 3, turn % 3)) open_by_itself(input, *all[turn]);
  }
}
