#include "hf/detail/order/division.hpp"

#include <algorithm>
#include <span>

#include "hf/detail/limbs.hpp"
#include "hf/detail/order/arithmetic.hpp"
#include "hf/detail/order/thresholds.hpp"

namespace hf::order {
namespace {

/// Up to this precision, GMP finds the reciprocal.
constexpr std::size_t plain_reciprocal_bits = 2000;
/// Extra bits that keep rounding errors out of those that count.
constexpr std::size_t spare_bits = 16;

bool suits_reciprocal(const Natural& n, const Natural& divisor) {
  const std::size_t bits = bit_length(divisor);
  const std::size_t least = thresholds().reciprocal_bits;
  return bits >= least && bit_length(n) >= bits + least;
}

/// The first `bits` bits of `n`, with zeros after it if it has fewer.
Natural leading(const Natural& n, std::size_t bits) {
  const std::size_t length = bit_length(n);
  return length >= bits ? Natural(n >> (length - bits)) : Natural(n << (bits - length));
}

/// 2^(bit_length(d) + precision) / d, to within 2, by Newton's method.
Natural reciprocal(const Natural& d, std::size_t precision, unsigned threads) {
  const std::size_t kept = precision + spare_bits;
  const Natural top = leading(d, kept);
  if (precision <= plain_reciprocal_bits) return (Natural(1) << (kept + precision)) / top;

  const std::size_t half = precision / 2 + spare_bits;
  Natural rough = reciprocal(top, half, threads);
  rough -= 3;  // Now it is too small, so that the error is positive.
  Natural error = (Natural(1) << (kept + half)) - multiply(top, rough, threads);
  error >>= half;
  Natural step = multiply(rough, error, threads);
  step >>= half + spare_bits;
  rough <<= precision - half;
  rough += step;
  return rough;
}

/// Long division whose digits are so long that each comes from a product with a reciprocal.
class LongDivision {
 public:
  LongDivision(const Natural& n, const Natural& divisor, unsigned threads)
      : n_(detail::limbs_of(n)), divisor_(divisor), threads_(threads) {
    const std::size_t divisor_size = mpz_size(divisor.get_mpz_t());
    quotient_size_ = n_.size() - divisor_size + 1;
    // At least two digits, since that halves the reciprocal, which costs more than a step does.
    const std::size_t digits = std::max<std::size_t>(2, quotient_size_ / divisor_size + 1);
    digit_size_ = (quotient_size_ + digits - 1) / digits;
    inverse_ = reciprocal(divisor, digit_size_ * word_bits + spare_bits, threads);
    inverse_ -= 3;  // So that no digit is too large.
  }

  /// With `exact`, n / divisor is a whole number or just under one, and only that is wanted.
  [[nodiscard]] Division run(bool exact) const {
    Division result;
    Natural& rest = result.remainder;
    bool one_short = false;
    result.quotient = detail::build_natural(quotient_size_ * word_bits, [&](std::span<Word> limbs) {
      bring_down(rest, n_.subspan(quotient_size_));
      for (std::size_t place = quotient_size_; place > 0;) {
        const std::size_t size = std::min(place, digit_size_);
        place -= size;
        bring_down(rest, n_.subspan(place, size));
        const Natural digit = digit_of(rest);
        add(limbs.subspan(place), detail::limbs_of(digit));
        if (exact && place == 0) {
          // Being underestimated, the last digit has come out just under a whole number.
          one_short = sgn(rest) > 0;
          rest = 0;
        } else {
          rest -= multiply(digit, divisor_, threads_);
        }
      }
    });
    if (rest >= divisor_) {
      rest -= divisor_;
      one_short = true;
    }
    if (one_short) ++result.quotient;
    return result;
  }

 private:
  /// Puts `limbs` behind those of `n`.
  static void bring_down(Natural& n, std::span<const Word> limbs) {
    mpz_t low;
    n <<= limbs.size() * word_bits;
    mpz_add(n.get_mpz_t(), n.get_mpz_t(), mpz_roinit_n(low, limbs.data(), limbs.size()));
  }

  /// The sum must fit.
  static void add(std::span<Word> sum, std::span<const Word> limbs) {
    if (!limbs.empty()) mpn_add(sum.data(), sum.data(), sum.size(), limbs.data(), limbs.size());
  }

  /// Rounds down a number that is below rest / divisor, by under 2^-10. When that leaves the digit
  /// one short, the next is over its size and carries.
  [[nodiscard]] Natural digit_of(const Natural& rest) const {
    Natural digit = multiply(rest >> (bit_length(divisor_) - spare_bits), inverse_, threads_);
    digit >>= digit_size_ * word_bits + 2 * spare_bits;
    return digit;
  }

  std::span<const Word> n_;
  const Natural& divisor_;
  unsigned threads_;
  std::size_t quotient_size_;
  std::size_t digit_size_;
  Natural inverse_;
};

}  // namespace

Division divide(const Natural& n, const Natural& divisor, unsigned threads) {
  if (suits_reciprocal(n, divisor)) return LongDivision(n, divisor, threads).run(false);
  const auto top = detail::limbs_of(n);
  const std::size_t divisor_size = mpz_size(divisor.get_mpz_t());
  if (top.size() < divisor_size) return {0, n};
  const std::size_t zeros = mpz_scan1(divisor.get_mpz_t(), 0) / word_bits;
  const auto bottom = detail::limbs_of(divisor).subspan(zeros);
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

Natural divide_exactly(const Natural& n, const Natural& divisor, unsigned threads) {
  if (suits_reciprocal(n, divisor)) {
    // Cutting both to the quotient's length, with the divisor rounded up, lowers it by under 2^-13.
    const std::size_t kept = bit_length(n) - bit_length(divisor) + spare_bits;
    if (kept >= bit_length(divisor)) return LongDivision(n, divisor, threads).run(true).quotient;
    const std::size_t cut = bit_length(divisor) - kept;
    const Natural short_n = n >> cut;
    const Natural short_divisor = (divisor >> cut) + 1;
    return LongDivision(short_n, short_divisor, threads).run(true).quotient;
  }
  Natural quotient;
  mpz_divexact(quotient.get_mpz_t(), n.get_mpz_t(), divisor.get_mpz_t());
  return quotient;
}

}  // namespace hf::order
