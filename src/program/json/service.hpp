// Answers requests. It does no I/O, so that other programs can serve them too.
#pragma once

#include <optional>

#include "json/reply.hpp"
#include "json/request.hpp"
#include "lineup/lineup.hpp"

namespace cli {

/// What requests fall back on.
struct Defaults {
  std::optional<lineup::List> list{};
  lineup::Key key{};
  std::string context{};
};

/// The reply to a request with no `error`. Throws lineup::Error.
Reply perform(const Request& request, const Defaults& defaults);

}  // namespace cli
