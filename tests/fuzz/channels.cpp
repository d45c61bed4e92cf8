// Mail, chats and printed text, each by itself and inside one another.
#include <string_view>

#include "lineup/base/unicode.hpp"
#include "lineup/container/unwrapper.hpp"
#include "target.hpp"

void fuzz(std::string_view input) {
  namespace container = lineup::container;
  container::Unwrapper unwrapper(input, "", "");
  for (std::size_t index = 0; const auto text = unwrapper.at(index); ++index) {
    require(index < container::max_parts, "the texts are few");
    require(text->depth <= container::max_container_depth, "the nesting is bounded");
    require(lineup::valid_utf8_size(text->view()) == text->view().size(), "a text is UTF-8");
    require(text->place.empty() == (text->depth == 0), "a part says where it is");
  }
}
