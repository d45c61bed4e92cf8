// What the registry knows of a container beyond its interface.
#pragma once

#include "lineup/container/container.hpp"

namespace lineup::container {

/// Whether its parts are the same text in other lines, rather than something found inside it.
bool only_tidies(const Container& container);
/// Whether its parts are files, sheets or mails, of which any may as well have the list.
bool holds_files(const Container& container);

}  // namespace lineup::container
