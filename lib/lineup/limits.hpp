// The largest inputs that lineup takes. Passing one is an Error with ErrorCode::bad_input.
#pragma once

#include <cstddef>

#include "hf/natural.hpp"

namespace lineup {

inline constexpr std::size_t max_items = hf::max_items;
inline constexpr std::size_t max_list_bytes = std::size_t{512} << 20;
inline constexpr std::size_t max_message_bytes = std::size_t{256} << 20;

}  // namespace lineup
