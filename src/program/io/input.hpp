// Reading files and standard input, within limits.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "lineup/secret.hpp"

namespace cli {

bool is_standard_input(std::string_view path);
/// Whether reading one of these to its end leaves nothing for the other.
bool are_one_stream(const std::string& first, const std::string& second);

/// The whole file; "-" is standard input. `what` names its role in errors. Throws lineup::Error
/// for more than `limit` bytes, which is a whole number of MiB.
std::string read_file(const std::string& path, std::string_view what, std::size_t limit);

/// The same for a file of up to 1 MiB, of which no copy may stay in memory.
lineup::Secret read_secret(const std::string& path, std::string_view what);

/// The lines of standard input, each given as soon as it is whole.
class LineReader {
 public:
  /// `what` names a line in errors, and `limit` bounds it, as for read_file().
  LineReader(std::string_view what, std::size_t limit) : what_(what), limit_(limit) {}

  /// The next line without its LF or CRLF, and the first without a UTF-8 byte-order mark.
  std::optional<std::string> next();
  /// Whether next() has input to start on without waiting.
  [[nodiscard]] bool ready() const;
  /// The number of the line that was given last, from 1.
  [[nodiscard]] std::size_t line_number() const { return line_number_; }

 private:
  std::string what_;
  std::size_t limit_;
  std::string buffer_ = std::string(std::size_t{1} << 16, '\0');
  std::string_view unread_;
  std::size_t line_number_ = 0;
  bool ended_ = false;
};

}  // namespace cli
