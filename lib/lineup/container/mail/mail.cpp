#include "lineup/container/container.hpp"

namespace lineup::container {

extern const Container mail{"mail", [](const Input& /*input*/) { return Match::none; }, nullptr};

}  // namespace lineup::container
