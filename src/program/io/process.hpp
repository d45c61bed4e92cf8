// What must be undone however the process ends: by a signal, or for want of memory.
#pragma once

#include <termios.h>

#include <string>
#include <string_view>

#include "lineup/error.hpp"

namespace cli {

/// Sets the handlers up. With `json`, running out of memory is reported on standard output too.
void prepare_process(bool json);

/// The error for std::bad_alloc.
lineup::Error out_of_memory();

/// Ends the process quietly, as a closed pipe does by default.
[[noreturn]] void end_on_closed_pipe();

/// Draws a line on standard error that the next erase_progress_line(), or a sudden end, removes.
void show_progress_line(std::string_view line);
void erase_progress_line();

/// Turns a terminal's echo off while it lives, also after Ctrl-Z and `fg`.
class EchoOff {
 public:
  explicit EchoOff(int terminal);
  EchoOff(const EchoOff&) = delete;
  EchoOff& operator=(const EchoOff&) = delete;
  ~EchoOff();
};

/// A new file of mode 0600 in `folder`, whose name is removed when this dies. Only one may live at
/// a time.
class TemporaryFile {
 public:
  explicit TemporaryFile(const std::string& folder);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  /// Negative, with errno set, if the file could not be made.
  [[nodiscard]] int descriptor() const { return descriptor_; }
  [[nodiscard]] const char* path() const { return path_.c_str(); }

 private:
  std::string path_;
  int descriptor_;
};

}  // namespace cli
