#include "lineup/container/container.hpp"

namespace lineup::container {

extern const Container html{"html", [](const Input& /*input*/) { return Match::none; }, nullptr};

}  // namespace lineup::container
