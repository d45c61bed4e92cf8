#include "lineup/container/container.hpp"

namespace lineup::container {

extern const Container print{"print", [](const Input& /*input*/) { return Match::none; }, nullptr};

}  // namespace lineup::container
