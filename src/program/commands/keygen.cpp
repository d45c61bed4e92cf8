#include <sys/stat.h>
#include <unistd.h>

#include "commands/commands.hpp"
#include "io/output.hpp"
#include "lineup/key.hpp"
#include "options/list_options.hpp"

namespace cli {
namespace {

bool others_can_read_standard_output() {
  struct stat status{};
  return fstat(STDOUT_FILENO, &status) == 0 && S_ISREG(status.st_mode) &&
         (status.st_mode & (S_IRGRP | S_IROTH)) != 0;
}

int run_keygen(const Arguments& arguments, Console& console) {
  const Output output(arguments.value("output"), arguments.has("force"),
                      Output::Access::owner_only);
  output.write(lineup::generate_key_file().view());
  output.confirm(console, "a new key");
  if (output.is_standard() && others_can_read_standard_output()) {
    console.note(
        "others can read the file that the key went to; -o FILE makes one that they cannot");
  }
  return 0;
}

}  // namespace

Command keygen_command() {
  return {.name = "keygen",
          .summary = "make a key file",
          .usage = "[-o FILE]",
          .description =
              "Writes a new key of 256 random bits, for --key-file. Give the receiver a copy by a "
              "way that you trust. Unlike a passphrase, it cannot be guessed and takes no time to "
              "use.",
          .options = with_common_options(
              {output_options("write the key to FILE, which only you can read")}),
          .examples = {"lineup keygen -o my.key"},
          .stray_operand = [](const Arguments& /*arguments*/) -> std::string_view {
            return "put -o before the key file's name, as in `lineup keygen -o my.key`";
          },
          .run = run_keygen};
}

}  // namespace cli
