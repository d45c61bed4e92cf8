#include "lineup/layout/layout.hpp"

namespace lineup::layout {

extern const Layout icalendar_layout{.format = Format::icalendar,
                                     .name = "icalendar",
                                     .read = [](const Source& /*source*/) { return Shared(); }};

}  // namespace lineup::layout
