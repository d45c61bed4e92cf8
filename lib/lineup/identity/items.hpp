// Between the public vectors of strings and packed items.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "lineup/base/texts.hpp"

namespace lineup {

[[noreturn]] void throw_too_many_items();

/// Throws Error past the limits on a list.
Texts to_texts(const std::vector<std::string>& items);
std::vector<std::string> to_strings(const Texts& items);

/// The first `count` items.
Texts top(const Texts& items, std::size_t count);
/// items[i] for each i of `indices`.
Texts pick(const Texts& items, std::span<const std::uint32_t> indices);

}  // namespace lineup
