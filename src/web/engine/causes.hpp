// The causes that scripts can test.
#pragma once

#include <string_view>

#include "lineup/notice.hpp"

namespace web {

/// A name of the type Cause in module/lineup.d.mts: the enumerator's own, or "other".
std::string_view name_of(lineup::Cause cause);

}  // namespace web
