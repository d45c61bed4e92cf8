// XML as a stream of events, from expat. No external entity or DTD is ever read.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "lineup/base/span.hpp"

namespace lineup::container::xml {

inline constexpr std::size_t max_depth = 500;
/// Of one tag or comment, which expat scans anew for each chunk that it spans.
inline constexpr std::size_t max_markup_bytes = std::size_t{16} << 20;
/// Of entities and attributes in a DOCTYPE. They cost stack, and time at each element.
inline constexpr std::size_t max_declarations = 1000;
/// Entities may make a text this long, or else twice as long as it is.
inline constexpr std::size_t max_expanded_bytes = std::size_t{8} << 20;
inline constexpr std::size_t max_identifier_bytes = 255;

/// A name without its prefix.
inline std::string_view local_part(std::string_view name) {
  return name.substr(name.rfind(':') + 1);
}

/// A start tag. Its views last until the handler returns.
struct Tag {
  std::string_view full_name;
  std::string_view name;  ///< Without its prefix.
  Span span;              ///< That of the reference, for an element that comes from an entity.
  const char* const* pairs;
  std::size_t attributes;

  [[nodiscard]] std::string_view key(std::size_t index) const { return pairs[2 * index]; }
  [[nodiscard]] std::string_view value(std::size_t index) const { return pairs[2 * index + 1]; }
  /// The attribute of this name, under any prefix, or else nothing.
  [[nodiscard]] std::string_view operator[](std::string_view wanted) const;
  /// The same cut to max_identifier_bytes, for a name that is kept and compared again and again.
  [[nodiscard]] std::string identifier(std::string_view wanted) const {
    return std::string((*this)[wanted].substr(0, max_identifier_bytes));
  }
  /// The same as a number, where a huge one counts as a thousand million.
  [[nodiscard]] std::size_t number(std::string_view wanted, std::size_t otherwise) const;
};

/// Takes the events. It may throw.
class Handler {
 public:
  Handler() = default;
  Handler(const Handler&) = delete;
  Handler& operator=(const Handler&) = delete;
  virtual ~Handler() = default;

  /// False passes over the element: its content and its end give no events.
  virtual bool start(const Tag& tag) = 0;
  /// `name` has no prefix, and `offset` is past the element's last byte.
  virtual void end(std::string_view /*name*/, std::size_t /*offset*/) {}
  /// Character data, in pieces. An entity that is declared elsewhere comes as it is written.
  virtual void text(std::string_view /*piece*/) {}
  /// A comment or a processing instruction.
  virtual void remark(Span /*span*/) {}
};

/// Whether a DOCTYPE may declare entities and attributes.
enum class Declarations { limited, refused };

/// Reads UTF-8, whatever encoding it declares. Throws Error, about `what`, for a text that is not
/// well-formed or passes a limit.
void parse(std::string_view text, Handler& handler, std::string_view what,
           Declarations declarations = Declarations::limited);

/// The digits that `text` starts with as a number, where a huge one counts as a thousand million.
std::optional<std::size_t> leading_number(std::string_view text);

}  // namespace lineup::container::xml
