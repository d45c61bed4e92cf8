#include "options/help.hpp"

#include <algorithm>
#include <array>

namespace cli {
namespace {

constexpr std::size_t width = 80;

// `lead`, then `text` folded at spaces with each line starting in column `indent`.
std::string fold(std::string lead, std::size_t indent, std::string_view text) {
  std::string folded = std::move(lead);
  if (indent > 0 && folded.size() >= indent) {
    folded += '\n' + std::string(indent, ' ');
  } else {
    folded.resize(indent, ' ');
  }
  for (std::size_t column = indent; !text.empty();) {
    const std::size_t size = std::min(text.find_first_of(" \n"), text.size());
    if (column > indent) {
      const bool full = column + 1 + size > width;
      folded += full ? '\n' + std::string(indent, ' ') : " ";
      column = full ? indent : column + 1;
    }
    folded += text.substr(0, size);
    column += size;
    if (size < text.size() && text[size] == '\n') {
      folded += "\n\n" + std::string(indent, ' ');
      column = indent;
    }
    text.remove_prefix(std::min(size + 1, text.size()));
  }
  return folded + '\n';
}

std::string label(const Option& option) {
  std::string text = option.letter != '\0' ? std::string("  -") + option.letter + ", " : "      ";
  text.append("--").append(option.name);
  if (!option.value.empty()) text.append(" ").append(option.value);
  return text;
}

}  // namespace

std::span<const ExitCode> exit_codes() {
  static constexpr std::array<ExitCode, 5> codes{
      {{0, "done"},
       {1, "no message: wrong key, changed list, or nothing hidden; in batch, some request failed"},
       {2, "wrong usage"},
       {3, "the message does not fit"},
       {4, "bad input, a limit, or an I/O error"}}};
  return codes;
}

std::string program_help(std::span<const Command> commands) {
  std::string help =
      "lineup hides a message in the order of a list.\n\nUsage: lineup COMMAND [OPTION...]\n"
      "       lineup COMMAND --help\n       lineup --version\n\nCommands:\n";
  for (const Command& command : commands) {
    help += fold("  " + std::string(command.name), 12, command.summary);
  }
  help +=
      "\nExample:\n  lineup hide --deck -m 'noon at the pier' -p -o deck.txt\n"
      "  lineup reveal deck.txt -p\n\nExit codes:\n";
  for (const auto& [code, meaning] : exit_codes()) {
    help += fold("  " + std::to_string(code), 5, meaning);
  }
  return help;
}

std::string command_help(const Command& command) {
  const std::string start = "Usage: lineup " + std::string(command.name);
  std::string help = fold(start, start.size() + 1, command.usage);
  help += '\n' + fold("", 0, command.description) + "\nOptions:\n";
  for (const Option& option : command.options) help += fold(label(option), 30, option.help);
  help += command.examples.size() == 1 ? "\nExample:\n" : "\nExamples:\n";
  for (const auto example : command.examples) help.append("  ").append(example).append("\n");
  return help;
}

}  // namespace cli
