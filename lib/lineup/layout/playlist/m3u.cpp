// M3U playlists.
#include "lineup/base/scan.hpp"
#include "lineup/layout/layout.hpp"
#include "lineup/layout/listing.hpp"
#include "lineup/layout/playlist/flat_playlist.hpp"

namespace lineup::layout {
namespace {

Shared read(const Source& source) {
  if (source.claim == Claim::content && !contains(source.text, "#EXT")) return nullptr;
  return flat_if(Format::m3u, source);
}

std::string write(const Listing& listing) {
  for (std::size_t place = 0; place < listing.size(); ++place) {
    if (trim(listing.item(place)).starts_with('#')) listing.refuse(place, "it would be a comment");
  }
  return "#EXTM3U" + std::string(listing.line_end()) + layout_of(Format::lines).write(listing);
}

}  // namespace

extern const Layout m3u_layout{.format = Format::m3u,
                               .name = "m3u",
                               .extensions = "m3u m3u8",
                               .read = read,
                               .write = write,
                               .propose = propose_playlist,
                               .flattens_by_lines = true};

}  // namespace lineup::layout
