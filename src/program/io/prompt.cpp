#include "io/prompt.hpp"

#include <fcntl.h>
#include <unistd.h>

#include "io/descriptor.hpp"
#include "io/process.hpp"

namespace cli {
namespace {

using lineup::Error;
using lineup::ErrorCode;

// A terminal drops, without a word, what is typed past this many bytes of a line.
constexpr std::size_t terminal_line_bytes = 4095;

lineup::Secret ask(int terminal, std::string_view prompt, bool echoes = false) {
  const std::string name = "the terminal";
  write_all(terminal, prompt, name);
  lineup::Secret answer;
  lineup::Secret byte(1);
  while (read_some(terminal, {byte.data(), 1}, name) == 1 && byte.view() != "\n") {
    answer.append(byte.view());
  }
  if (!echoes || byte.view() != "\n") write_all(terminal, "\n", name);
  if (answer.size() >= terminal_line_bytes && echoes) {
    throw Error(ErrorCode::bad_input, "the message is too long for the terminal to pass on",
                "put it in a file, and use -f");
  }
  if (answer.size() >= terminal_line_bytes) {
    throw Error(ErrorCode::bad_input, "the passphrase is too long for the terminal to pass on",
                "put it in a file, and use --passphrase-file");
  }
  return answer;
}

}  // namespace

bool can_ask() {
  return (isatty(STDIN_FILENO) == 1 || isatty(STDERR_FILENO) == 1) &&
         Descriptor(open("/dev/tty", O_RDWR | O_NOCTTY)).get() >= 0;
}

std::string ask_message() {
  const Descriptor terminal(open("/dev/tty", O_RDWR | O_NOCTTY));
  const lineup::Secret message = ask(terminal.get(), "Message: ", true);
  if (message.size() > 0) return std::string(message.view());
  throw Error(ErrorCode::usage, "there is no message", "type one, or give -m TEXT or -f FILE");
}

lineup::Secret ask_passphrase(bool confirm) {
  const Descriptor terminal(open("/dev/tty", O_RDWR | O_NOCTTY));
  if (terminal.get() < 0) {
    throw Error(ErrorCode::bad_input, "there is no terminal to ask for the passphrase on",
                "use --passphrase-file, --passphrase-env or --key-file");
  }
  const EchoOff no_echo(terminal.get());
  lineup::Secret passphrase = ask(terminal.get(), "Passphrase: ");
  if (confirm && passphrase.size() > 0 &&
      ask(terminal.get(), "Passphrase again: ").view() != passphrase.view()) {
    throw Error(ErrorCode::bad_input, "the two passphrases differ", "try again");
  }
  return passphrase;
}

}  // namespace cli
