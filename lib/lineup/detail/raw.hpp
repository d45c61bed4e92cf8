// The raw modes: the message is the rank, with no key, check or compression.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/list/texts.hpp"
#include "lineup/options.hpp"

namespace lineup::detail {

/// Which item goes to each place.
std::vector<std::uint32_t> hide_raw(const list::Texts& items, std::string_view message,
                                    const Options& options);

std::string reveal_raw(const list::Texts& items, const Options& options);

}  // namespace lineup::detail
