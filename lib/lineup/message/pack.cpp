#include "lineup/message/pack.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "lineup/message/brotli.hpp"
#include "lineup/message/numeral.hpp"
#include "lineup/message/text.hpp"

namespace lineup::message {
namespace {

// A method's code is that many ones and a zero, read from the lowest bit. Three ones are free for
// later methods.
enum Method : std::size_t { text = 0, bytes = 1, brotli = 2 };

constexpr std::size_t code_bits(Method method) {
  return method + 1;
}

hf::Natural with_code(hf::Natural payload, Method method) {
  payload <<= code_bits(method);
  payload += (1U << method) - 1;
  return payload;
}

std::size_t method_of(const hf::Natural& packed) {
  return mpz_scan0(packed.get_mpz_t(), 0);
}

}  // namespace

hf::Natural pack(std::string_view message) {
  check_message_size(message.size());
  hf::Natural best = with_code(from_numeral(message), bytes);
  const auto consider = [&](hf::Natural packed) {
    if (packed < best) best = std::move(packed);
  };
  if (auto code = encode_text(message, hf::bit_length(best))) {
    consider(with_code(std::move(*code), text));
  }
  if (const auto stream = compress(message, hf::bit_length(best) / 8 + 1)) {
    consider(with_code(from_numeral(*stream), brotli));
  }
  return best;
}

std::optional<std::string> unpack(const hf::Natural& packed) {
  switch (method_of(packed)) {
    case text:
      return decode_text(packed >> code_bits(text));
    case bytes:
      return to_numeral(packed >> code_bits(bytes));
    case brotli:
      return decompress(to_numeral(packed >> code_bits(brotli)));
    default:
      return std::nullopt;
  }
}

std::string_view method_name(const hf::Natural& packed) {
  return std::array<std::string_view, 3>{"text", "bytes", "brotli"}.at(method_of(packed));
}

std::size_t bytes_below(const hf::Natural& bound) {
  // 4n + 1 < bound holds for the n below (bound + 2) / 4.
  return numeral_bytes_below((bound + 2) >> code_bits(bytes));
}

std::size_t characters_in(std::size_t bits) {
  return english_characters(bits - std::min(bits, code_bits(text)));
}

}  // namespace lineup::message
