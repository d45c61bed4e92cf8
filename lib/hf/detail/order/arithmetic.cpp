#include "hf/detail/order/arithmetic.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "hf/detail/limbs.hpp"

namespace hf::order {
namespace {

using detail::limbs_of;

/// The limbs of a positive `n`, from the lowest that is not zero.
std::span<const Word> significant_limbs(const Natural& n) {
  return limbs_of(n).subspan(mpz_scan1(n.get_mpz_t(), 0) / word_bits);
}

}  // namespace

Natural multiply(const Natural& a, const Natural& b) {
  Natural product;
  if (sgn(a) == 0 || sgn(b) == 0) return product;
  auto longer = significant_limbs(a);
  auto shorter = significant_limbs(b);
  if (longer.size() < shorter.size()) std::swap(longer, shorter);

  const std::size_t size = mpz_size(a.get_mpz_t()) + mpz_size(b.get_mpz_t());
  const std::size_t zeros = size - longer.size() - shorter.size();
  Word* limbs = mpz_limbs_write(product.get_mpz_t(), size);
  std::fill_n(limbs, zeros, 0);
  mpn_mul(limbs + zeros, longer.data(), longer.size(), shorter.data(), shorter.size());
  mpz_limbs_finish(product.get_mpz_t(), size);
  return product;
}

Division divide(const Natural& n, const Natural& divisor) {
  const auto top = limbs_of(n);
  const std::size_t divisor_size = mpz_size(divisor.get_mpz_t());
  if (top.size() < divisor_size) return {0, n};
  const auto bottom = significant_limbs(divisor);
  const std::size_t zeros = divisor_size - bottom.size();
  const std::size_t quotient_size = top.size() - divisor_size + 1;

  Division result;
  Word* quotient = mpz_limbs_write(result.quotient.get_mpz_t(), quotient_size);
  Word* remainder = mpz_limbs_write(result.remainder.get_mpz_t(), divisor_size);
  std::copy_n(top.data(), zeros, remainder);
  mpn_tdiv_qr(quotient, remainder + zeros, 0, top.data() + zeros, top.size() - zeros, bottom.data(),
              bottom.size());
  mpz_limbs_finish(result.quotient.get_mpz_t(), quotient_size);
  mpz_limbs_finish(result.remainder.get_mpz_t(), divisor_size);
  return result;
}

}  // namespace hf::order
