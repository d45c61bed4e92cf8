#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout vcard_layout{.format = Format::vcard,
                                 .name = "vcard",
                                 .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
