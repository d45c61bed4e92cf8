#include <sstream>

#include "lineup/lineup.hpp"
#include "manual/manual.hpp"
#include "options/help.hpp"

namespace manual {
namespace {

/// `text` for roff, so that it prints as it is and can be pasted into a shell. A line end starts a
/// new paragraph.
std::string roff(std::string_view text) {
  std::string result;
  for (const char character : text) {
    switch (character) {
      case '\\':
        result += "\\e";
        break;
      case '-':
        result += "\\-";
        break;
      case '\'':
        result += "\\(aq";
        break;
      case '"':
        result += "\\(dq";
        break;
      case '`':
        result += "\\(ga";
        break;
      case '^':
        result += "\\(ha";
        break;
      case '~':
        result += "\\(ti";
        break;
      case '\n':
        result += "\n.PP\n";
        break;
      case '.':
        result += result.empty() || result.ends_with('\n') ? "\\&." : ".";
        break;
      default:
        result += character;
    }
  }
  return result;
}

void write_option(std::ostream& page, const cli::Option& option) {
  page << ".TP\n";
  if (option.letter != '\0') page << "\\fB\\-" << option.letter << "\\fR, ";
  page << "\\fB\\-\\-" << roff(option.name) << "\\fR";
  if (!option.value.empty()) page << " \\fI" << roff(option.value) << "\\fR";
  page << '\n' << roff(option.help) << '\n';
}

void write_command(std::ostream& page, const cli::Command& command) {
  page << ".SS \"lineup " << command.name << ' ' << roff(command.usage) << "\"\n"
       << roff(command.description) << '\n';
  for (const auto& option : command.options) write_option(page, option);
}

}  // namespace

std::string man_page(Commands commands) {
  std::ostringstream page;
  page << R"(.TH LINEUP 1 "" "lineup )" << lineup::version() << R"(" "User Commands"
.SH NAME
lineup \- hide a message in the order of a list
.SH SYNOPSIS
)";
  for (const auto& command : commands) {
    page << ".SY \"lineup " << command.name << "\"\n" << roff(command.usage) << '\n';
  }
  page << R"(.YS
.nr HY 0
.nh
.ad l
.SH DESCRIPTION
.B lineup
puts a list in an order that carries a message.
The list keeps every item, unchanged.
To read the message, the receiver needs the list as it was sent and the passphrase or key file.
Anyone who sorts the list destroys the message.
.PP
Results go to standard output, and all else to standard error.
.SH COMMANDS
)";
  for (const auto& command : commands) write_command(page, command);

  page << ".SH \"EXIT STATUS\"\n";
  for (const auto& [code, meaning] : cli::exit_codes()) {
    page << ".TP\n.B " << code << '\n' << roff(meaning) << '\n';
  }
  page << R"(.SH FILES
Under the prefix of the installation:
.TP
.I share/lineup/samples
lists to try
.TP
.I share/doc/lineup
the full manual, with what lineup protects and what it does not
.SH EXAMPLES
)";
  for (const auto& command : commands) {
    page << ".PP\nTo " << roff(command.summary) << ":\n.RS 2\n.EX\n";
    for (const auto example : command.examples) page << roff(example) << '\n';
    page << ".EE\n.RE\n";
  }
  return page.str();
}

}  // namespace manual
