#include "lineup/container/container.hpp"

namespace lineup::container {

extern const Container json_strings{"json_strings",
                                    [](const Input& /*input*/) { return Match::none; }, nullptr};

}  // namespace lineup::container
