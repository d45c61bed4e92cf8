// A text to a natural under one table, and back.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "hf/natural.hpp"
#include "lineup/message/language/table.hpp"

namespace lineup::message::language {

/// The most code points in a text, and the most bits in a code. They bound the decoder's work.
inline constexpr std::size_t max_characters = 16384;
inline constexpr std::size_t max_code_bits = 65536;

/// The code of `text`, which has from 1 to max_characters code points and no surrogate. Gives
/// nothing as soon as the code is sure to have more than `bit_budget` or max_code_bits bits.
std::optional<hf::Natural> encode(const Table& table, std::u32string_view text,
                                  std::size_t bit_budget);

/// The text that `code` stands for, if there is one. Ends for any natural.
std::optional<std::u32string> decode(const Table& table, const hf::Natural& code);

/// About how many bits the symbols of `text` take, without its capitals: far quicker than
/// encode(). Gives nothing once the text is all but sure to take more than `bit_budget`.
std::optional<std::size_t> estimate(const Table& table, std::u32string_view text,
                                    std::size_t bit_budget);

}  // namespace lineup::message::language
