// Markdown as a cover, and any text as one of its items.
#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/layout/markdown/escapes.hpp"
#include "reversal.hpp"

void fuzz(std::string_view input) {
  using namespace lineup;
  if (valid_utf8_size(input) == input.size()) {
    std::string source;
    std::string text;
    layout::markdown::append_escaped(source, input);
    layout::markdown::append_unescaped(text, source);
    require(text == trim(input) && !has_line_end(source), "text stays text");
  }
  check_reversal(input, Format::markdown);
}
