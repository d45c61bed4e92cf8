// HTML inside a text of another layout.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "lineup/layout/builder.hpp"

namespace lineup::layout::html {

/// Adds the lists and tables of `fragment`, a part of the builder's text, unless one of them begins
/// or ends outside it. If it adds any, it returns the fragment's fingerprint: see Tree.
std::optional<std::uint64_t> add_fragment(Builder& builder, std::string_view fragment,
                                          const ReadOptions& options);

}  // namespace lineup::layout::html
