#include "lineup/container/container.hpp"

namespace lineup::container {

extern const Container chat{"chat", [](const Input& /*input*/) { return Match::none; }, nullptr};

}  // namespace lineup::container
