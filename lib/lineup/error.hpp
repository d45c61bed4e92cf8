// What the library throws.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "lineup/notice.hpp"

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
  /// The code follows from the cause.
  Error(Cause cause, const std::string& words, std::string hint = {},
        std::vector<Notice> details = {});
  /// An error whose cause is Cause::other.
  Error(ErrorCode code, const std::string& words, std::string hint = {});

  [[nodiscard]] ErrorCode code() const { return code_; }
  [[nodiscard]] Cause cause() const { return cause_; }
  [[nodiscard]] const std::string& hint() const { return hint_; }
  /// What else was seen and may be tried, likeliest first.
  [[nodiscard]] const std::vector<Notice>& details() const { return details_; }

 private:
  ErrorCode code_;
  Cause cause_ = Cause::other;
  std::string hint_;
  std::vector<Notice> details_;
};

}  // namespace lineup
