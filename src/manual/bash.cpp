#include <sstream>
#include <vector>

#include "manual/manual.hpp"

namespace manual {
namespace {

// Bash splits --name=value into three words. `slot` is what the current word fills: the value of
// an option, the name of one, or an operand by its number.
constexpr std::string_view find_slot = R"sh(  esac

  for word in "${COMP_WORDS[@]:2:COMP_CWORD-2}"; do
    if [[ $word == = ]]; then
      continue
    elif [[ $slot ]]; then
      slot=
    elif [[ " $valued " == *" $word "* ]]; then
      slot=$word
    elif [[ $word != -?* ]]; then
      operands=$((operands + 1))
    fi
  done
  [[ $current != = ]] || current=
  [[ $slot || $current != -* ]] || slot=option

  case "$command ${slot:-$operands}" in
)sh";

std::vector<std::string> spellings(const cli::Option& option) {
  std::vector<std::string> names{"--" + std::string(option.name)};
  if (option.letter != '\0') names.push_back({'-', option.letter});
  return names;
}

void write_slots(std::ostream& script, const cli::Command& command) {
  const auto write_slot = [&](const std::string& slot, const auto& takes) {
    if (!takes.is_file && takes.choices.empty()) return;
    script << "    '" << command.name << ' ' << slot << "') "
           << (takes.is_file ? "compopt -o default" : "choices='" + joined(takes.choices) + "'")
           << " ;;\n";
  };
  script << "    '" << command.name << " option') choices='";
  for (const auto& option : command.options) script << " --" << option.name;
  script << "' ;;\n";
  for (const auto& option : command.options) {
    for (const auto& name : spellings(option)) write_slot(name, option);
  }
  for (std::size_t i = 0; i < command.operands.size(); ++i) {
    write_slot(std::to_string(i), command.operands[i]);
  }
}

}  // namespace

std::string bash_completion(Commands commands) {
  std::vector<std::string_view> names;
  for (const auto& command : commands) names.push_back(command.name);

  std::ostringstream script;
  script << R"sh(# shellcheck shell=bash
_lineup() {
  local command=${COMP_WORDS[1]} current=${COMP_WORDS[COMP_CWORD]}
  local word valued='' slot='' operands=0 choices=''
  local commands=')sh"
         << joined(names) << R"sh('
  if ((COMP_CWORD == 1)); then
    mapfile -t COMPREPLY < <(compgen -W "$commands help --help --version" -- "$current")
    return
  fi

  case $command in
)sh";
  for (const auto& command : commands) {
    script << "    " << command.name << ") valued='";
    for (const auto& option : command.options) {
      if (option.value.empty()) continue;
      for (const auto& name : spellings(option)) script << ' ' << name;
    }
    script << "' ;;\n";
  }
  script << find_slot;
  for (const auto& command : commands) write_slots(script, command);
  script << R"sh(    'help 0') choices=$commands ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}
complete -F _lineup lineup
)sh";
  return script.str();
}

}  // namespace manual
