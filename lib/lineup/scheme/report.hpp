// Notices and stages, for the caller's callbacks.
#pragma once

#include <string_view>
#include <vector>

#include "lineup/notice.hpp"
#include "lineup/options.hpp"

namespace lineup {

inline bool is_heard(const Options& options) {
  return options.on_note || options.on_notice;
}

inline void tell(const Options& options, const Notice& notice) {
  if (options.on_note) options.on_note(notice.line());
  if (options.on_notice) options.on_notice(notice);
}

inline void tell(const Options& options, const std::vector<Notice>& notices) {
  for (const Notice& notice : notices) tell(options, notice);
}

inline void stage(const Options& options, std::string_view name) {
  if (options.on_stage) options.on_stage(name);
}

}  // namespace lineup
