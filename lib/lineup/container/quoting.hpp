// The quote signs of mail. No other file knows what they look like: a layout gets its lines from
// here, without the signs, and may tell only how deep each one stood.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace lineup::container {

/// For lines without their quote signs, however many they have.
inline constexpr std::size_t any_depth = std::string_view::npos;

/// A view into the text, so that it maps to the file's bytes.
struct Line {
  std::string_view text;  ///< Without the signs that were taken off, and without the line end.
  std::size_t depth = 0;  ///< How many those were.
};

/// The lines of a text, each without up to `depth` quote signs.
class Lines {
 public:
  explicit Lines(std::string_view text, std::size_t depth = any_depth)
      : rest_(text), depth_(depth) {}

  std::optional<Line> next();
  /// All that follows the last line given.
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
  std::size_t depth_;
};

/// `text`, which starts a line and may have several, without up to `depth` signs at its start.
Line unquoted(std::string_view text, std::size_t depth = any_depth);

bool is_quote_sign(char c);
/// Whether a line has a quote sign at its very start; with `spaced`, also a space after that.
bool is_quoted(std::string_view line, bool spaced = false);
/// Whether a line has nothing but white space and quote signs.
bool is_blank(std::string_view line);
/// Where the line starts that has only spaces and quote signs before `at`, if it has no more.
std::optional<std::size_t> margin_before(std::string_view text, std::size_t at);

struct Depth {
  std::size_t depth = 0;
  std::size_t lines = 0;  ///< Not counted in a text with no quote sign.
};
/// The depths at which a text has words, and always 0; those with more lines first.
std::vector<Depth> depths_of(std::string_view text);

}  // namespace lineup::container
