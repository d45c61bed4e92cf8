// The files that are built into the library. They are read where they lie, and never parsed.
#pragma once

#include <string_view>

namespace lineup::message {

/// text/model.bin, which is part of the format.
std::string_view built_in_model();
/// language/tables.bin, which is part of the format.
std::string_view built_in_languages();
/// seed/english.txt, which is part of the format.
std::string_view built_in_seed_words();

}  // namespace lineup::message
