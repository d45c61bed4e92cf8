// What the library throws.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace lineup {

/// What went wrong. The values are the program's exit codes.
enum class ErrorCode {
  no_message = 1,    ///< Wrong key, changed list, or nothing hidden.
  usage = 2,         ///< Options that are unknown or do not go together.
  does_not_fit = 3,  ///< The list has too few items for the message.
  bad_input = 4,     ///< Bad input, a limit, or an I/O error.
};

/// The one exception of this library: what() names the cause, and hint() a next step.
/// Both may quote the user's list, so escape them before they go to a terminal.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& cause, std::string hint = {})
      : std::runtime_error(cause), code_(code), hint_(std::move(hint)) {}

  [[nodiscard]] ErrorCode code() const { return code_; }
  [[nodiscard]] const std::string& hint() const { return hint_; }

 private:
  ErrorCode code_;
  std::string hint_;
};

}  // namespace lineup
