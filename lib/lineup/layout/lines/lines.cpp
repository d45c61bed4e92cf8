// An item a line.
#include "lineup/container/quoting.hpp"
#include "lineup/layout/layout.hpp"
#include "lineup/layout/lines/page.hpp"
#include "lineup/layout/listing.hpp"

namespace lineup::layout {
namespace {

Shared read(const Source& source) {
  return flat_if(Format::lines, source);
}

std::string write(const Listing& listing) {
  const std::string_view line_end = listing.line_end();
  std::string text;
  for (std::size_t place = 0; place < listing.size(); ++place) {
    const std::string_view item = listing.bare_item(place);
    if (container::is_blank(item)) listing.refuse(place, "it would be a blank line of quoted mail");
    text.append(item).append(line_end);
  }
  return text;
}

}  // namespace

extern const Layout lines_layout{.format = Format::lines,
                                 .name = "lines",
                                 .read = read,
                                 .write = write,
                                 .propose = propose_lines,
                                 .flattens_by_lines = true};

}  // namespace lineup::layout
