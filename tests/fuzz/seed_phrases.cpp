// The seed phrase method, from both sides.
#include "lineup/base/big_endian.hpp"
#include "lineup/message/seed_phrase.hpp"
#include "target.hpp"

void fuzz(std::string_view input) {
  using namespace lineup::message;
  if (take_choice(input) % 2 == 0) {
    const auto code = encode_seed_phrase(input);
    require(!code || decode_seed_phrase(*code) == input, "a phrase comes back");
    const auto warning = seed_phrase_warning(input);
    require(!code || !warning || warning->find("checksum") != std::string::npos,
            "only the checksum can be amiss in a phrase that has a code");
    return;
  }
  const hf::Natural code = lineup::from_big_endian(input.substr(0, 40));
  const auto phrase = decode_seed_phrase(code);
  if (!phrase) return;
  const auto again = encode_seed_phrase(*phrase);
  require(again && *again <= code, "a phrase gets its least code");
  require(again && decode_seed_phrase(*again) == phrase, "that code gives the same phrase");
}
