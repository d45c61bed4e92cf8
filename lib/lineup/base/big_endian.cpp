#include "lineup/base/big_endian.hpp"

namespace lineup {

// mpz_import and mpz_export take several times as long.
constexpr std::size_t word_bytes = sizeof(mp_limb_t);

mpz_class from_big_endian(std::string_view bytes) {
  const std::size_t words = (bytes.size() + word_bytes - 1) / word_bytes;
  mpz_class n;
  if (words == 0) return n;
  mp_limb_t* limbs = mpz_limbs_write(n.get_mpz_t(), static_cast<mp_size_t>(words));
  const auto number = [](std::string_view part) {
    mp_limb_t limb = 0;
    for (const char byte : part) limb = limb << 8 | static_cast<unsigned char>(byte);
    return limb;
  };
  for (; bytes.size() > word_bytes; bytes.remove_suffix(word_bytes)) {
    *limbs++ = number({&bytes[bytes.size() - word_bytes], word_bytes});
  }
  *limbs = number(bytes);
  mpz_limbs_finish(n.get_mpz_t(), static_cast<mp_size_t>(words));
  return n;
}

void to_big_endian(const mpz_class& n, std::span<char> bytes) {
  const auto write = [](std::span<char> part, mp_limb_t limb) {
    for (std::size_t at = part.size(); at-- > 0; limb >>= 8) part[at] = static_cast<char>(limb);
  };
  mp_size_t limb = 0;
  for (; bytes.size() > word_bytes; bytes = bytes.first(bytes.size() - word_bytes)) {
    write(bytes.last(word_bytes), mpz_getlimbn(n.get_mpz_t(), limb++));
  }
  write(bytes, mpz_getlimbn(n.get_mpz_t(), limb));
}

}  // namespace lineup
