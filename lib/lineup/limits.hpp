// The largest inputs that lineup takes. Passing one is an Error with Cause::limit.
#pragma once

#include <cstddef>
#include <string_view>

#include "hf/natural.hpp"
#include "lineup/error.hpp"

namespace lineup {

inline constexpr std::size_t max_items = hf::max_items;
inline constexpr std::size_t max_list_bytes = std::size_t{512} << 20;
inline constexpr std::size_t max_message_bytes = std::size_t{256} << 20;
/// How deep lists may stand inside each other's items.
inline constexpr std::size_t max_group_depth = 200;

/// The error for `what`, such as "the list", that has more than `limit` `units`. Round numbers are
/// worded as "10 million items", "10,000 levels" and, for the unit "bytes", "512 MiB".
Error over_limit(std::string_view what, std::size_t limit, std::string_view units,
                 std::string_view hint = "use a part of it");

}  // namespace lineup
