#include "lineup/message/text.hpp"

#include <algorithm>

#include "lineup/message/built_in.hpp"
#include "lineup/message/text/interval.hpp"
#include "lineup/message/text/model.hpp"
#include "lineup/message/text/network.hpp"
#include "lineup/message/text/reader.hpp"

namespace lineup::message {
namespace {

/// The most bits that a message, and each prefix of it, may take. What the model cannot shrink
/// passes this within a few hundred bytes, and is left to the other methods.
constexpr std::size_t allowance(std::size_t bytes) {
  return 1024 + 6 * bytes;
}

}  // namespace

std::optional<hf::Natural> encode_text(std::string_view message, std::size_t bit_budget) {
  if (message.size() > max_text_bytes) return std::nullopt;
  const text::Model model(built_in_model());
  text::Reader reader(model);
  text::Interval interval;
  for (std::size_t i = 0; i < message.size(); ++i) {
    bool right = false;
    do {
      right = reader.answer(static_cast<unsigned char>(message[i]));
      interval.narrow(interval.left_width(text::odds_of_right(model, reader.evidence())), right);
    } while (!reader.decide(right));
    interval.take_code();
    if (hf::bit_length(interval.code()) > std::min(bit_budget, allowance(i + 1)))
      return std::nullopt;
  }
  return interval.code();
}

std::optional<std::string> decode_text(const hf::Natural& code) {
  if (sgn(code) < 0 || hf::bit_length(code) > allowance(max_text_bytes)) return std::nullopt;
  const text::Model model(built_in_model());
  text::Reader reader(model);
  text::Interval interval;
  text::Fraction fraction(code);
  std::string message;
  while (interval.code() != code) {
    if (message.size() == max_text_bytes) return std::nullopt;
    std::optional<unsigned char> byte;
    while (!byte) {
      byte =
          reader.decide(fraction.follow(interval, text::odds_of_right(model, reader.evidence())));
    }
    message.push_back(static_cast<char>(*byte));
    interval.take_code();
    if (hf::bit_length(interval.code()) > allowance(message.size())) return std::nullopt;
  }
  return message;
}

std::size_t english_characters(std::size_t bits) {
  return bits * 4 / 9;
}

}  // namespace lineup::message
