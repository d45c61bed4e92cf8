#include "lineup/message/numeral.hpp"

#include "lineup/base/big_endian.hpp"

namespace lineup::message {
namespace {

// How many numerals have fewer than `size` bytes: 0x0101...01.
hf::Natural shorter_than(std::size_t size) {
  return ((hf::Natural(1) << (8 * size)) - 1) / 255;
}

std::size_t numeral_size(const hf::Natural& n) {
  const std::size_t size = (hf::bit_length(n) + 7) / 8;
  return n < shorter_than(size) ? size - 1 : size;
}

}  // namespace

hf::Natural from_numeral(std::string_view bytes) {
  return from_big_endian(bytes) + shorter_than(bytes.size());
}

std::string to_numeral(const hf::Natural& n) {
  std::string bytes(numeral_size(n), '\0');
  to_big_endian(n - shorter_than(bytes.size()), bytes);
  return bytes;
}

std::size_t numeral_bytes_below(const hf::Natural& bound) {
  return bound == 0 ? 0 : numeral_size(bound) - 1;
}

}  // namespace lineup::message
