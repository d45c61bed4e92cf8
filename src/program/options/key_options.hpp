// The options that choose a key.
#pragma once

#include <string_view>
#include <vector>

#include "io/console.hpp"
#include "lineup/options.hpp"
#include "options/arguments.hpp"

namespace cli {

std::vector<Option> key_options();

/// Throws a usage error if the key options contradict each other or --raw.
void check_key_options(const Arguments& arguments);

/// Reads the key that the options name. With `confirm`, -p asks twice.
lineup::Key read_key(const Arguments& arguments, bool confirm, Console& console);

/// What to tell someone who hides with no key.
std::string_view no_key_warning(lineup::Mode mode);

}  // namespace cli
