// M3U. A track is its location, and the lines above that describe it move with it.
#include <optional>

#include "lineup/list/layout.hpp"
#include "lineup/list/scan.hpp"

namespace lineup::list {
namespace {

bool describes_track(std::string_view line) {
  for (const std::string_view tag : {"#EXTINF", "#EXTGRP", "#EXTVLCOPT", "#EXTBYT", "#EXTBIN",
                                     "#KODIPROP", "#EXT-X-BYTERANGE", "#EXT-X-STREAM-INF"}) {
    if (line.starts_with(tag)) return true;
  }
  return false;
}

enum class Tracks { all, described, by_title };

// Where the first line is that starts with `tag`, at any depth of quoting.
std::optional<std::size_t> find_tag(std::string_view text, std::string_view tag) {
  const std::size_t at = text.find(tag);
  if (at == std::string_view::npos) return std::nullopt;
  const std::size_t before = text.substr(0, at).find_last_not_of("> \t");
  if (before != std::string_view::npos && !is_line_end(text[before])) return std::nullopt;
  return before + 1;
}

Layout read(std::string_view text, std::size_t start, Tracks tracks) {
  Layout layout{.format = Format::m3u, .name = "an M3U playlist", .text = text};
  std::string_view rest = text.substr(start);
  const std::size_t depth = unquote(rest.substr(0, rest.find_first_of("\r\n"))).depth;
  Span described;  // The first of the lines that describe the next track, if there are any.
  std::string_view title;
  while (!rest.empty()) {
    const Unquoted quoted = unquote(take_line(rest), depth);
    const std::string_view line = trim(quoted.text);
    if (line.empty() || quoted.depth < depth) continue;
    const Span span = span_in(text, quoted.text);
    if (line.starts_with('#')) {
      if (described.end == 0 && (!layout.slots.empty() || describes_track(line))) described = span;
      if (line.starts_with("#EXTINF")) title = line.substr(line.find(',') + 1);
      continue;
    }
    if (described.end > 0 || tracks == Tracks::all) {
      layout.add({described.end > 0 ? described.begin : span.begin, span.end},
                 tracks == Tracks::by_title ? title : line);
    }
    described = {};
  }
  return layout;
}

}  // namespace

Proposal propose_playlist(std::string_view text, bool declared) {
  const auto header = find_tag(text, "#EXTM3U");
  const auto first_track = find_tag(text, "#EXTINF:");
  if (!declared && !header && !first_track) return {};
  const std::size_t start = header.value_or(declared ? 0 : first_track.value_or(0));
  Proposal proposal{.convincing = header || count_of(text, "#EXTINF:") > 1};
  proposal.candidates.push_back({0, [=] { return read(text, start, Tracks::all); }});
  // Without the signature of a mail; and for a list of titles that was made into a playlist.
  proposal.candidates.push_back({5, [=] { return read(text, start, Tracks::described); }});
  proposal.candidates.push_back({8, [=] { return read(text, start, Tracks::by_title); }});
  if (!header) proposal.candidates.push_back({4, [=] { return read(text, 0, Tracks::all); }});
  return proposal;
}

}  // namespace lineup::list
