#include "lineup/container/container.hpp"

namespace lineup::container {

extern const Container office{"office", [](const Input& /*input*/) { return Match::none; },
                              nullptr};

}  // namespace lineup::container
