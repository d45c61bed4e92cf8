#include "lineup/message/text.hpp"

namespace lineup::message {

std::optional<hf::Natural> encode_text(std::string_view /*message*/, std::size_t /*bit_budget*/) {
  return std::nullopt;
}

std::optional<std::string> decode_text(const hf::Natural& /*code*/) {
  return std::nullopt;
}

std::size_t english_characters(std::size_t bits) {
  return bits * 3 / 8;
}

}  // namespace lineup::message
