#include "lineup/layout/playlist/tracks.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/container/quoting.hpp"
#include "lineup/identity/items.hpp"
#include "lineup/layout/blocks/blocks.hpp"
#include "lineup/layout/lines/comments.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout {
namespace {

struct Entry {
  Span line;
  bool after_blank;
};

// A location, and the # lines between it and the one before.
struct Track {
  Range tags;  // The location is the entry at its end.
  bool described = false;
};

// "#EXTALB" for "#EXTALB:Rain"; "#" for a comment.
std::string_view tag_of(std::string_view line) {
  const std::size_t end =
      std::min(line.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ3-", 1), line.size());
  const bool tag = line.starts_with("#EXT") || (end > 3 && line.substr(end).starts_with(':'));
  return line.substr(0, tag ? end : 1);
}

bool is_of_playlist(std::string_view tag) {
  return is_listed(tag, "#EXTM3U #PLAYLIST #EXTENC #EXTM3A #EXT-X-VERSION #NAME");
}

bool is_of_one_track(std::string_view tag) {
  return is_listed(tag, "#EXTINF #EXTVLCOPT #KODIPROP #EXTBYT #EXTBIN #EXTHTTP #EXTLOGO");
}

class Playlist {
 public:
  Playlist(std::string_view text, std::size_t start) : text_(text) {
    const std::string_view rest = text.substr(start);
    const std::size_t depth = container::unquoted(rest.substr(0, rest.find_first_of("\r\n"))).depth;
    Track track;
    bool blank = false;
    for (container::Lines lines(rest, depth); const auto line = lines.next();) {
      const std::string_view words = trim(line->text);
      if (words.empty() || line->depth < depth) {
        blank = true;
        continue;
      }
      entries_.push_back({span_in(text, line->text), std::exchange(blank, false)});
      if (words.starts_with('#')) {
        track.described = track.described || words.starts_with("#EXTINF");
        continue;
      }
      if (tracks_.size() == max_items) throw_too_many_items();
      track.tags.end = entries_.size() - 1;
      tracks_.push_back(std::exchange(track, {{entries_.size(), 0}}));
      count(tracks_.back());
    }
  }

  Document read() && {
    Blocks blocks(Format::m3u, "an M3U playlist", text_);
    const bool by_value = values_.size() * 2 <= tracks_.size();
    const bool spaced = spaced_ * 2 > tracks_.size();
    for (const Track& track : tracks_) {
      const std::size_t first = first_own(track);
      const bool stays = is_held(track, first) || is_words(track);
      if (first > track.tags.begin || stays || (entries_[first].after_blank && !spaced))
        blocks.fence();
      if (stays) continue;
      blocks.add({entries_[first].line.begin, entries_[track.tags.end].line.end},
                 at(track.tags.end), by_value ? group_of({first, track.tags.end}) : "");
    }
    return std::move(blocks).finish();
  }

 private:
  [[nodiscard]] std::string_view at(std::size_t entry) const {
    return trim(entries_[entry].line.of(text_));
  }

  void count(const Track& track) {
    for (std::size_t entry = track.tags.begin; entry < track.tags.end; ++entry) {
      Uses& uses = uses_[tag_of(at(entry))];
      uses.tracks += uses.last == tracks_.size() ? 0 : 1;
      uses.last = tracks_.size();
    }
    described_ += track.described ? 1 : 0;
    spaced_ += entries_[track.tags.begin].after_blank ? 1 : 0;
    if (const std::string_view value = group_of(track.tags); !value.empty()) values_.insert(value);
  }

  [[nodiscard]] std::string_view group_of(Range tags) const {
    constexpr std::string_view attribute = "group-title=\"";
    for (std::size_t entry = tags.begin; entry < tags.end; ++entry) {
      const std::string_view line = at(entry);
      if (tag_of(line) == "#EXTGRP") return line;
      if (const std::size_t found = line.find(attribute); found != std::string_view::npos) {
        const std::string_view rest = line.substr(found + attribute.size());
        return rest.substr(0, rest.find('"'));
      }
    }
    return {};
  }

  // A tag that few tracks have may be meant for all down to the next, as an album's is.
  [[nodiscard]] bool is_own(std::string_view line) const {
    const std::string_view tag = tag_of(line);
    if (is_of_one_track(tag)) return true;
    if (is_of_playlist(tag)) return false;
    if (each_has_comment(uses_.at(tag).tracks, tracks_.size())) return true;
    return tag == "#" && comment_of(line) == Comment::pointer;
  }

  // The first of the entries that move with the track.
  [[nodiscard]] std::size_t first_own(const Track& track) const {
    std::size_t first = track.tags.end;
    for (std::size_t entry = first; entry > track.tags.begin; --entry) {
      if (tag_of(at(entry - 1)) != "#EXTINF") continue;
      first = entry - 1;
      break;
    }
    while (first > track.tags.begin && is_own(at(first - 1)) &&
           (!entries_[first].after_blank || tag_of(at(first - 1)) != "#")) {
      --first;
    }
    return first;
  }

  // Whether it must stay, since a line above it may be its own or since its own may be a heading.
  [[nodiscard]] bool is_held(const Track& track, std::size_t first) const {
    for (std::size_t entry = first; entry < track.tags.end; ++entry) {
      const std::string_view tag = tag_of(at(entry));
      if (tag == "#EXTM3U" || (tag == "#EXTGRP" && !is_own(at(entry)))) return true;
    }
    for (std::size_t entry = first; entry > track.tags.begin && !entries_[entry].after_blank;
         --entry) {
      const std::string_view line = at(entry - 1);
      const std::string_view tag = tag_of(line);
      if (is_of_playlist(tag) || tag == "#EXTGRP") continue;
      if (tag != "#" || (track.tags.begin > 0 && comment_of(line) != Comment::heading)) return true;
    }
    return false;
  }

  // A mail's last words, under tracks that have tags.
  [[nodiscard]] bool is_words(const Track& track) const {
    if (track.described || described_ * 2 <= tracks_.size()) return false;
    const std::string_view line = at(track.tags.end);
    const std::size_t dot = line.rfind('.');
    const bool has_extension = dot != std::string_view::npos && dot + 1 < line.size() &&
                               !contains(line.substr(dot), " ") && !contains(line, "@");
    return !has_extension && line.find_first_of("/\\") == std::string_view::npos;
  }

  struct Uses {
    std::size_t tracks = 0;
    std::size_t last = 0;
  };

  std::string_view text_;
  std::vector<Entry> entries_;
  std::vector<Track> tracks_;
  std::map<std::string_view, Uses> uses_;
  std::set<std::string_view> values_;
  std::size_t described_ = 0;
  std::size_t spaced_ = 0;
};

}  // namespace

Document read_tracks(std::string_view text, std::size_t start) {
  return Playlist(text, start).read();
}

}  // namespace lineup::layout
