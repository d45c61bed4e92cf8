// Bytes in any encoding give UTF-8, and the same bytes again.
#include <array>

#include "io/printable.hpp"
#include "lineup/container/encoding.hpp"
#include "lineup/identity/identity.hpp"
#include "target.hpp"

void fuzz(std::string_view input) {
  constexpr std::array names{"",       "utf-8",  "utf-16",    "utf-16be",
                             "utf-32", "cp1252", "shift_jis", "koi8-r"};
  const std::string name = names.at(take_choice(input) % names.size());
  require(cli::is_plain_text(cli::printable(input)), "escaped text is plain");
  const lineup::container::Decoded decoded(input, name);
  require(cli::is_utf8(decoded.text()), "decoded text is UTF-8");
  require(cli::is_utf8(lineup::identity(decoded.text())), "an identity is UTF-8");
  require(decoded.encode(std::string(decoded.text())) == input, "the bytes come back");
}
