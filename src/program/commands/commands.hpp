// The program's commands.
#pragma once

#include <vector>

#include "options/command.hpp"

namespace cli {

Command hide_command();
Command reveal_command();
Command capacity_command();
Command keygen_command();
Command batch_command();
Command unrank_command();
Command rank_command();

/// All of them, in the order of the help.
inline std::vector<Command> all_commands() {
  return {hide_command(),  reveal_command(), capacity_command(), keygen_command(),
          batch_command(), unrank_command(), rank_command()};
}

}  // namespace cli
