// The search for a sealed or sturdy message among the ways to read what was received.
#pragma once

#include <string>

#include "lineup/options.hpp"
#include "lineup/reading/readings.hpp"

namespace lineup::reading {

/// Tries the original's items in each text, then each reading, then sturdy mode and repairs as far
/// as the options ask for them. Throws Error (no_message), with what was seen, if none holds a
/// message.
std::string search(Readings& readings, const Options& options);

/// Whether a receiver with the key of `options` gets `message` from these bytes, with no repair.
bool opens_as_sealed(std::string_view bytes, const ReadOptions& read, const Options& options,
                     std::string_view message);

}  // namespace lineup::reading
