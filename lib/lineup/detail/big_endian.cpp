#include "lineup/detail/big_endian.hpp"

#include <algorithm>

namespace lineup::detail {

hf::Natural from_big_endian(std::string_view bytes) {
  hf::Natural n;
  mpz_import(n.get_mpz_t(), bytes.size(), 1, 1, 0, 0, bytes.data());
  return n;
}

void to_big_endian(const hf::Natural& n, std::span<char> bytes) {
  const std::size_t zeros = bytes.size() - (hf::bit_length(n) + 7) / 8;
  std::fill_n(bytes.begin(), zeros, '\0');
  if (zeros < bytes.size()) mpz_export(bytes.data() + zeros, nullptr, 1, 1, 0, 0, n.get_mpz_t());
}

}  // namespace lineup::detail
