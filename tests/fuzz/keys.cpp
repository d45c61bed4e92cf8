// Key files and passphrase files.
#include "io/printable.hpp"
#include "lineup/key.hpp"
#include "lineup/seal/secret_text.hpp"
#include "target.hpp"

void fuzz(std::string_view input) {
  if (take_choice(input) % 2 == 0) {
    require(!lineup::Key::from_key_file(input).is_public(), "a key file gives a key");
    require(input.size() >= 64, "a key has 64 digits");
    return;
  }
  if (cli::is_utf8(input)) {
    try {
      const lineup::Secret once = lineup::seal::normalize(input, "it");
      require(lineup::seal::normalize(once.view(), "it").view() == once.view(), "NFC is stable");
    } catch (const lineup::Error&) {
      require(false, "all UTF-8 can be normalised");
    }
  }
  require(!lineup::Key::from_passphrase_file(input).is_public(), "a passphrase gives a key");
}
