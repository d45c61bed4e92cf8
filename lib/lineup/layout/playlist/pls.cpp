#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout pls_layout{.format = Format::pls,
                               .name = "pls",
                               .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
