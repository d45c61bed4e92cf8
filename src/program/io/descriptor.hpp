// An open file, with errors that name it.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "lineup/error.hpp"

namespace cli {

/// The error for the current errno: "cannot <action>: <reason>", with a next step.
lineup::Error io_error(const std::string& action);

/// Writes all of `bytes`. Ends the process quietly if the reader is gone.
void write_all(int descriptor, std::string_view bytes, const std::string& name);

/// Reads what is there, waiting for at least one byte. Returns 0 at the end.
std::size_t read_some(int descriptor, std::span<char> buffer, const std::string& name);

/// Closes a descriptor when it dies.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();

  [[nodiscard]] int get() const { return number_; }

 private:
  int number_;
};

}  // namespace cli
