#include "json/base64.hpp"

#include <openssl/evp.h>

#include <algorithm>

namespace cli {
namespace {

template <typename Convert>
int convert(Convert function, std::string& output, std::string_view input) {
  return function(reinterpret_cast<unsigned char*>(output.data()),
                  reinterpret_cast<const unsigned char*>(input.data()),
                  static_cast<int>(input.size()));
}

}  // namespace

std::string to_base64(std::string_view bytes) {
  std::string text((bytes.size() + 2) / 3 * 4 + 1, '\0');
  text.resize(convert(EVP_EncodeBlock, text, bytes));
  return text;
}

std::optional<std::string> from_base64(std::string_view text) {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string digits(text);
  std::erase_if(digits, [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; });
  const std::size_t count = std::min(digits.find_first_not_of(alphabet), digits.size());
  const std::string padding((4 - count % 4) % 4, '=');
  // OpenSSL takes `=` anywhere, and counts the padding as zero bytes.
  if (count % 4 == 1 || (count < digits.size() && digits.substr(count) != padding)) {
    return std::nullopt;
  }
  digits.resize(count + padding.size(), '=');
  std::string bytes(digits.size() / 4 * 3, '\0');
  if (convert(EVP_DecodeBlock, bytes, digits) < 0) return std::nullopt;
  bytes.resize(count * 3 / 4);
  return bytes;
}

}  // namespace cli
