#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout html_layout{.format = Format::html,
                                .name = "html",
                                .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
