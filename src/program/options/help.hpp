// The texts of --help.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "options/command.hpp"

namespace cli {

struct ExitCode {
  int code;
  std::string_view meaning;
};
std::span<const ExitCode> exit_codes();

std::string program_help(std::span<const Command> commands);
std::string command_help(const Command& command);

}  // namespace cli
