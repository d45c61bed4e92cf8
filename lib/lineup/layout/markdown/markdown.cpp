#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout markdown_layout{.format = Format::markdown,
                                    .name = "markdown",
                                    .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
