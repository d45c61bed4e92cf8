#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout xml_layout{.format = Format::xml,
                               .name = "xml",
                               .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
