// Between the public vectors of strings and the list stage's items.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "lineup/list/reading.hpp"
#include "lineup/list/texts.hpp"

namespace lineup::detail {

/// Throws Error (bad_input) past the limits on a list.
list::Texts to_texts(const std::vector<std::string>& items);
std::vector<std::string> to_strings(const list::Texts& items);

/// The first `count` items.
list::Texts top(const list::Texts& items, std::size_t count);
/// items[i] for each i of `indices`.
list::Texts pick(const list::Texts& items, std::span<const std::uint32_t> indices);

/// The reading that hide uses. Throws Error (bad_input) if the file is no list.
list::Reading first_reading(list::Reader& reader);

}  // namespace lineup::detail
