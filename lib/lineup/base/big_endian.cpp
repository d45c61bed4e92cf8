#include "lineup/base/big_endian.hpp"

#include <algorithm>

namespace lineup {

mpz_class from_big_endian(std::string_view bytes) {
  mpz_class n;
  mpz_import(n.get_mpz_t(), bytes.size(), 1, 1, 0, 0, bytes.data());
  return n;
}

void to_big_endian(const mpz_class& n, std::span<char> bytes) {
  const std::size_t zeros =
      bytes.size() - (n == 0 ? 0 : (mpz_sizeinbase(n.get_mpz_t(), 2) + 7) / 8);
  std::fill_n(bytes.begin(), zeros, '\0');
  if (zeros < bytes.size()) mpz_export(bytes.data() + zeros, nullptr, 1, 1, 0, 0, n.get_mpz_t());
}

}  // namespace lineup
