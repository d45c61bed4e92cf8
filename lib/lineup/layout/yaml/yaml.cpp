#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout yaml_layout{.format = Format::yaml,
                                .name = "yaml",
                                .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
