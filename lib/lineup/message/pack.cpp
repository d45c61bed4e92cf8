#include "lineup/message/pack.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "lineup/message/brotli.hpp"
#include "lineup/message/language.hpp"
#include "lineup/message/numeral.hpp"
#include "lineup/message/seed_phrase.hpp"
#include "lineup/message/text.hpp"
#include "lineup/message/utf8.hpp"

namespace lineup::message {
namespace {

// A method's code is that many ones and a zero, read from the lowest bit, but the last needs no
// zero. Four ones and a zero are free for later methods.
enum class Method : std::size_t { text, bytes, brotli, language, free, seed };

constexpr std::size_t ones(Method method) {
  return static_cast<std::size_t>(method);
}

constexpr std::size_t code_bits(Method method) {
  return ones(method) + (method == Method::seed ? 0 : 1);
}

hf::Natural with_code(hf::Natural payload, Method method) {
  payload <<= code_bits(method);
  payload += (1U << ones(method)) - 1;
  return payload;
}

Method method_of(const hf::Natural& packed) {
  return static_cast<Method>(
      std::min<mp_bitcnt_t>(mpz_scan0(packed.get_mpz_t(), 0), ones(Method::seed)));
}

hf::Natural payload_of(const hf::Natural& packed) {
  return packed >> code_bits(method_of(packed));
}

/// The most bits of a payload with which `method` could do as well as `packed`.
std::size_t budget_against(const hf::Natural& packed, Method method) {
  const std::size_t bits = hf::bit_length(packed);
  return bits - std::min(bits, code_bits(method));
}

constexpr std::string_view english = "English";
/// The language of a long text is judged by this many bytes from its start.
constexpr std::size_t sample_bytes = 256;
/// Digits, names and codes can be a little cheaper under any table. A table that saves no more than
/// this over English does not name the language of an ASCII text.
constexpr std::size_t telling_bits = 12;

/// Empty for a script that no table has.
std::string_view language_of_text(std::string_view message, const hf::Natural& packed) {
  std::string_view sample = message.substr(0, sample_bytes);
  while (!text_length(sample)) sample.remove_suffix(1);  // A character that was cut in two.
  const auto beyond_ascii =
      static_cast<std::size_t>(std::count_if(sample.begin(), sample.end(), [](char byte) {
        return static_cast<unsigned char>(byte) >= 0x80;
      }));
  // The English model learns as it reads, so it can win on any text that repeats itself.
  const bool other_script = 2 * beyond_ascii > sample.size();
  const Method method = method_of(packed);
  if (method == Method::seed) return english;
  if (method == Method::text && sample == message && !other_script) return english;
  if (method == Method::language && beyond_ascii > 0)
    return language_of(payload_of(packed), sample);

  const auto code = encode_language(sample, 8 * sample.size());
  if (!code) return other_script ? "" : english;
  const std::size_t margin = code_bits(Method::language) - code_bits(Method::text) + telling_bits;
  if (!other_script && encode_text(sample, hf::bit_length(*code) + margin)) return english;
  return language_of(*code, sample);
}

}  // namespace

hf::Natural pack(std::string_view message) {
  check_message_size(message.size());
  hf::Natural best = with_code(from_numeral(message), Method::bytes);
  const auto consider = [&](std::optional<hf::Natural> payload, Method method) {
    if (!payload) return;
    hf::Natural packed = with_code(std::move(*payload), method);
    if (packed < best) best = std::move(packed);
  };
  consider(encode_seed_phrase(message), Method::seed);
  consider(encode_text(message, budget_against(best, Method::text)), Method::text);
  consider(encode_language(message, budget_against(best, Method::language)), Method::language);
  if (const auto stream = compress(message, hf::bit_length(best) / 8 + 1)) {
    consider(from_numeral(*stream), Method::brotli);
  }
  return best;
}

std::optional<std::string> unpack(const hf::Natural& packed) {
  switch (method_of(packed)) {
    case Method::text:
      return decode_text(payload_of(packed));
    case Method::bytes:
      return to_numeral(payload_of(packed));
    case Method::brotli:
      return decompress(to_numeral(payload_of(packed)));
    case Method::language:
      return decode_language(payload_of(packed));
    case Method::seed:
      return decode_seed_phrase(payload_of(packed));
    case Method::free:
      break;
  }
  return std::nullopt;
}

std::string_view method_name(const hf::Natural& packed) {
  constexpr std::array<std::string_view, 6> names{"text",     "bytes", "brotli",
                                                  "language", "",      "seed"};
  return names.at(ones(method_of(packed)));
}

std::size_t bytes_below(const hf::Natural& bound) {
  // 4n + 1 < bound holds for the n below (bound + 2) / 4.
  return numeral_bytes_below((bound + 2) >> code_bits(Method::bytes));
}

Measure measure(std::string_view message, const hf::Natural& packed) {
  const auto length = text_length(message);
  if (!length) return {{}, message.size()};
  const std::string_view language = language_of_text(message, packed);
  return {language, language.empty() ? message.size() : *length};
}

std::size_t characters_in(std::size_t bits, std::string_view language) {
  const auto room = [&](Method method) { return bits - std::min(bits, code_bits(method)); };
  return language_characters(room(Method::language), language)
      .value_or(english_characters(room(Method::text)));
}

std::optional<std::string> packing_warning(std::string_view message) {
  return seed_phrase_warning(message);
}

}  // namespace lineup::message
