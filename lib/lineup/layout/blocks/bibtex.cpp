#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout bibtex_layout{.format = Format::bibtex,
                                  .name = "bibtex",
                                  .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
