// Naturals, lists and trees as text: decimal digits in nested brackets, such as [1,[],[2,3]].
//
// Writers put no spaces. Parsers allow white space between tokens, throw ParseError with the
// position of the first fault, and throw LimitError for a value beyond the limits.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>

#include "hf/naturals.hpp"
#include "hf/tree.hpp"

namespace hf {

/// The most bytes in the text of a tree. With shared subtrees, a small tree can have a huge text.
inline constexpr std::size_t max_text_bytes = std::size_t{512} << 20;

/// A natural in decimal, with no sign. O(M(b) log b) for b bits.
Natural parse_natural(std::string_view text);

/// A flat list of naturals. Near-linear in the text.
Naturals parse_naturals(std::string_view text);

/// An atom or a nested list, with equal subtrees shared. Near-linear in the text.
Tree parse_tree(std::string_view text);

/// A flat list. Near-linear in the text.
std::string to_string(std::span<const Natural> list);
std::string to_string(std::span<const std::uint32_t> list);

/// Throws LimitError if tree.text_size() > max_text_bytes. Near-linear in the text.
std::string to_string(const Tree& tree);

/// Writes to_string(tree) piece by piece. If it throws LimitError, it has written nothing.
std::ostream& operator<<(std::ostream& out, const Tree& tree);

}  // namespace hf
