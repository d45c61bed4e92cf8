#include <sstream>

#include "manual/manual.hpp"

namespace manual {
namespace {

std::string fish_quoted(std::string_view text) {
  return '\'' + escaped(text, "\\'") + '\'';
}

void write_completions(std::ostream& script, const cli::Command& command) {
  script << "\ncomplete -c lineup -n __lineup_needs_command -a " << command.name << " -d "
         << fish_quoted(command.summary) << '\n';
  const std::string start =
      "complete -c lineup -n '__lineup_command_is " + std::string(command.name);
  for (const auto& operand : command.operands) {
    if (operand.is_file) script << start << "' -F\n";
    if (operand.choices.empty()) continue;
    const std::string choices = joined(operand.choices);
    script << start << "; and not __fish_seen_subcommand_from " << choices << "' -a "
           << fish_quoted(choices) << '\n';
  }
  for (const auto& option : command.options) {
    script << start << "' -l " << option.name;
    if (option.letter != '\0') script << " -s " << option.letter;
    if (!option.value.empty()) script << (option.is_file ? " -r -F" : " -x");
    if (!option.choices.empty()) script << " -a " << fish_quoted(joined(option.choices));
    script << " -d " << fish_quoted(option.help) << '\n';
  }
}

}  // namespace

std::string fish_completion(Commands commands) {
  std::ostringstream script;
  script << R"sh(function __lineup_needs_command
    set -l words (commandline -opc)
    set -e words[1]
    contains -- "$words" '' help
end

function __lineup_command_is
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end

complete -c lineup -f
complete -c lineup -n '__lineup_command_is ""' -a help -d 'show the help of a command'
complete -c lineup -n '__lineup_command_is ""' -l help -d 'show the help'
complete -c lineup -n '__lineup_command_is ""' -l version -d 'show the version'
)sh";
  for (const auto& command : commands) write_completions(script, command);
  return script.str();
}

}  // namespace manual
