// The arrays and objects near the top of a JSON text, with the places of their members.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/base/span.hpp"
#include "lineup/base/texts.hpp"

namespace lineup::layout::json {

/// Lists are looked for this many levels down. Each level is one more pass over its text.
inline constexpr std::size_t most_levels = 8;
/// So many records hold a short message, and the lists inside them are left as they are.
inline constexpr std::size_t enough_records = 20;

enum class Type : std::uint8_t { null, other, number, string, array, object };
Type type_of(std::string_view value);

struct Node {
  Span span{};
  bool is_object = false;
  bool is_stream = false;  ///< Values one after the other, as in JSON Lines.
  std::string name{};      ///< The key that it has, or that the array around it has.
  std::size_t parent = 0;  ///< The root is its own.
  std::size_t level = 0;

  std::vector<Span> slots{};  ///< Each member, with its key.
  std::vector<Span> values{};
  Texts keys{};  ///< None for an array.
  Texts said{};  ///< See JsonScanner::said().
  std::array<std::size_t, 6> types{};

  [[nodiscard]] std::size_t size() const { return values.size(); }
  [[nodiscard]] std::size_t count(Type type) const { return types[static_cast<std::size_t>(type)]; }
  /// Whether nine in ten of the members that are not null have this type.
  [[nodiscard]] bool holds(Type type) const {
    return count(type) > 0 && count(type) * 10 >= (size() - count(Type::null)) * 9;
  }
  [[nodiscard]] bool has_key(std::string_view key) const;
};

/// The array or object at `begin`. Throws JsonFault.
Node node_at(std::string_view text, std::size_t begin);
/// That, or a stream if another value follows it or it is a scalar.
Node root_at(std::string_view text, std::size_t begin);

/// The root and the nodes under it that could be or hold a list. Siblings stand together.
std::vector<Node> outline_of(std::string_view text, Node root);

/// Whether an array of this name is in an order that means something, such as `steps`.
bool names_a_sequence(std::string_view name);

}  // namespace lineup::layout::json
