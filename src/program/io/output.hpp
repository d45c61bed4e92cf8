// Where a result goes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/console.hpp"

namespace cli {

/// Writes to standard output at once. Throws lineup::Error if that fails.
void print(std::string_view bytes);

/// A file that is written whole or not at all, or standard output.
class Output {
 public:
  enum class Access { usual, owner_only };

  /// No path, or "-", is standard output. Throws lineup::Error now, before any work is done, if the
  /// file exists and `replace` is not set, or if its folder cannot be written.
  Output(const std::optional<std::string>& path, bool replace, Access access);

  [[nodiscard]] bool is_standard() const { return path_.empty(); }
  [[nodiscard]] bool is_terminal() const;
  /// Empty for standard output.
  [[nodiscard]] const std::string& path() const { return path_; }

  /// Call it once, with all there is.
  void write(std::string_view bytes) const;
  /// Says what a file got, such as "a new key".
  void confirm(Console& console, const std::string& what) const;

 private:
  void write_atomically(std::string_view bytes) const;

  std::string path_;
  std::optional<int> descriptor_;  // If the path names one.
  bool replace_;
  Access access_;
};

}  // namespace cli
