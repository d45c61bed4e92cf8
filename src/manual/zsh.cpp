#include <sstream>

#include "manual/manual.hpp"

namespace manual {
namespace {

std::string zsh_quoted(std::string_view text) {
  std::string word = "'";
  for (const char character : text) word += character == '\'' ? "'\\''" : std::string(1, character);
  return word + "'";
}

/// The `message:action` that completes an option's value or an operand.
std::string completer(std::string_view name, const auto& takes) {
  const std::string message = std::string(name) + ':';
  if (takes.is_file) return message + "_files";
  return takes.choices.empty() ? message + ' ' : message + '(' + joined(takes.choices) + ')';
}

void write_spec(std::ostream& script, const cli::Option& option) {
  const bool valued = !option.value.empty();
  const std::string long_name = "--" + std::string(option.name);
  std::string rest = '[' + escaped(option.help, "\\[]:") + ']';
  if (valued) rest += ':' + completer(option.value, option);

  std::string excluded;
  if (option.letter != '\0') {
    const std::string short_name{'-', option.letter};
    excluded = '(' + short_name + ' ' + long_name + ')';
    script << " \\\n        " << zsh_quoted(excluded + short_name + (valued ? "+" : "") + rest);
  }
  script << " \\\n        " << zsh_quoted(excluded + long_name + (valued ? "=" : "") + rest);
}

}  // namespace

std::string zsh_completion(Commands commands) {
  std::ostringstream script;
  script << "#compdef lineup\n\nlocal -a subcommands=(\n";
  for (const auto& command : commands) {
    script << "  " << zsh_quoted(std::string(command.name).append(":").append(command.summary))
           << '\n';
  }
  script << R"sh(  'help:show the help of a command'
)

if ((CURRENT == 2)) && [[ $PREFIX == -* ]]; then
  _arguments '--help[show the help]' '--version[show the version]'
elif ((CURRENT == 2)) || [[ $CURRENT == 3 && $words[2] == help ]]; then
  _describe command subcommands
else
  shift words
  ((CURRENT--))
  case $words[1] in
)sh";
  for (const auto& command : commands) {
    script << "    " << command.name << ")\n      _arguments -s -S";
    for (const auto& option : command.options) write_spec(script, option);
    for (const auto& operand : command.operands) {
      script << " \\\n        "
             << zsh_quoted((operand.required ? ":" : "::") + completer(operand.name, operand));
    }
    script << "\n      ;;\n";
  }
  script << "  esac\nfi\n";
  return script.str();
}

}  // namespace manual
