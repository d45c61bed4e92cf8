#include "options/key_options.hpp"

#include <cstdlib>

#include "io/input.hpp"
#include "io/prompt.hpp"

namespace cli {
namespace {

// It is still taken as a passphrase, since lists were hidden so. Bare hex digits may well be one.
void warn_of_key_file(std::string_view passphrase, Console& console) {
  if (passphrase.find(':') == std::string_view::npos) return;
  try {
    lineup::Key::from_key_file(passphrase);
  } catch (const lineup::Error&) {
    return;
  }
  console.note(
      "this passphrase is a key file, and gives another key than it does with --key-file; both "
      "sides must use the same option");
}

}  // namespace

std::vector<Option> key_options() {
  return {{"passphrase", 'p', "", "ask for a passphrase on the terminal"},
          {"passphrase-file", '\0', "FILE", "read the passphrase from FILE", {}, true},
          {"passphrase-env", '\0', "NAME", "take the passphrase from environment variable NAME"},
          {"key-file", '\0', "FILE", "use a key from `lineup keygen`", {}, true},
          {"context", '\0', "TEXT",
           "mix TEXT into the key; both sides must give the same. Use it with a well-known set, "
           "such as a deck"}};
}

void check_key_options(const Arguments& arguments) {
  arguments.at_most_one({"raw", "passphrase", "passphrase-file", "passphrase-env", "key-file"});
  arguments.at_most_one({"raw", "context"});
}

lineup::Key read_key(const Arguments& arguments, bool confirm, Console& console) {
  if (arguments.has("passphrase")) {
    return lineup::Key::from_passphrase(ask_passphrase(confirm).view());
  }
  if (const auto path = arguments.value("passphrase-file")) {
    const lineup::Secret bytes = read_secret(*path, "passphrase file");
    warn_of_key_file(bytes.view(), console);
    return lineup::Key::from_passphrase_file(bytes.view());
  }
  if (const auto path = arguments.value("key-file")) {
    return lineup::Key::from_key_file(read_secret(*path, "key file").view());
  }
  if (const auto name = arguments.value("passphrase-env")) {
    const char* passphrase = std::getenv(name->c_str());
    if (passphrase == nullptr) {
      // The name is not repeated: it may be the passphrase itself, given by mistake.
      throw lineup::Error(lineup::ErrorCode::bad_input,
                          "the environment variable that --passphrase-env names is not set",
                          "export it, and give its name without the $");
    }
    warn_of_key_file(passphrase, console);
    return lineup::Key::from_passphrase(passphrase);
  }
  return {};
}

std::string_view no_key_warning(lineup::Mode mode) {
  return mode == lineup::Mode::sealed || mode == lineup::Mode::sturdy
             ? "no key: anyone with lineup can read this message; add -p or --key-file"
             : "--raw has no key: anyone with lineup can read this message";
}

}  // namespace cli
