#include "hf/pepis.hpp"

#include "hf/detail/bounds.hpp"

namespace hf {

// In binary, n is y, then a zero, then x ones.
std::pair<Natural, Natural> to_pepis_pair(const Natural& n) {
  detail::check_argument(n);
  const mp_bitcnt_t ones = mpz_scan0(n.get_mpz_t(), 0);
  return {ones, n >> (ones + 1)};
}

Natural from_pepis_pair(const Natural& x, const Natural& y) {
  const std::uint32_t ones = detail::narrow_member(x);
  detail::check_argument(y);
  detail::check_bit_count(y == 0 ? ones : std::uint64_t{ones} + 1 + bit_length(y));

  Natural n = y << (ones + 1);
  mpz_setbit(n.get_mpz_t(), ones);
  --n;
  return n;
}

}  // namespace hf
