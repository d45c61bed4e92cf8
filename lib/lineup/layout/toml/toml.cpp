#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout toml_layout{.format = Format::toml,
                                .name = "toml",
                                .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
