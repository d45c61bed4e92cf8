#include "hf/digits.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "hf/detail/limbs.hpp"
#include "hf/error.hpp"

namespace hf {
namespace {

void check_base(const Natural& base) {
  if (base < 2) throw DomainError("the base must be at least 2");
  detail::check_argument(base);
}

/// Takes n > 0.
double logarithm(const Natural& n) {
  long exponent = 0;
  const double fraction = mpz_get_d_2exp(&exponent, n.get_mpz_t());
  return static_cast<double>(exponent) + std::log2(fraction);
}

/// Converts between a natural and up to `size` digits by halving, at the powers base^(2^level).
class Radix {
 public:
  Radix(const Natural& base, std::size_t size) : powers_{base} {
    while (std::size_t{1} << powers_.size() < size) {
      powers_.push_back(powers_.back() * powers_.back());
    }
  }

  /// Takes n < base^digits.size(), and digits that are all zero.
  void split(Natural n, std::span<Natural> digits) const {
    while (digits.size() > 1 && n != 0) {
      const std::size_t low_size = std::bit_floor(digits.size() - 1);
      Natural low;
      mpz_tdiv_qr(n.get_mpz_t(), low.get_mpz_t(), n.get_mpz_t(), power(low_size).get_mpz_t());
      split(std::move(low), digits.first(low_size));
      digits = digits.subspan(low_size);
    }
    digits[0] = n;  // A copy is tight, while n still has the room of all that it was.
  }

  [[nodiscard]] Natural join(std::span<const Natural> digits) const {
    if (digits.size() == 1) return digits[0];
    const std::size_t low_size = std::bit_floor(digits.size() - 1);
    Natural n = join(digits.first(low_size));
    const Natural high = join(digits.subspan(low_size));
    mpz_addmul(n.get_mpz_t(), high.get_mpz_t(), power(low_size).get_mpz_t());
    return n;
  }

 private:
  [[nodiscard]] const Natural& power(std::size_t exponent) const {
    return powers_[std::countr_zero(exponent)];
  }

  Naturals powers_;
};

}  // namespace

Naturals to_digits(const Natural& base, const Natural& n) {
  check_base(base);
  detail::check_argument(n);
  if (n < base) return {n};

  // Rounding moves the top digit's index by far less than the margin, either way.
  constexpr double margin = 1e-3;
  const double top = logarithm(n) / logarithm(base);
  detail::check_item_count(static_cast<std::uint64_t>(top - margin) + 1);
  Naturals digits(static_cast<std::size_t>(top + margin) + 1);
  Radix(base, digits.size()).split(n, digits);
  if (digits.back() == 0) digits.pop_back();
  detail::check_item_count(digits.size());
  return digits;
}

Natural from_digits(const Natural& base, std::span<const Natural> digits) {
  check_base(base);
  detail::check_item_count(digits.size());
  for (const Natural& digit : digits) {
    detail::check_argument(digit);
    if (digit >= base) {
      throw DomainError("a digit (" + detail::describe(digit) + ") is not below the base (" +
                        detail::describe(base) + ")");
    }
  }
  while (!digits.empty() && digits.back() == 0) digits = digits.first(digits.size() - 1);
  if (digits.empty()) return 0;

  const double least_bits =
      static_cast<double>(digits.size() - 1) * logarithm(base) + logarithm(digits.back());
  detail::check_bit_count(static_cast<std::uint64_t>(least_bits));
  Natural n = Radix(base, digits.size()).join(digits);
  detail::check_bit_count(bit_length(n));
  return n;
}

Bits to_bits(const Natural& n, std::size_t min_size) {
  detail::check_argument(n);
  const std::size_t length = bit_length(n);
  detail::check_item_count(std::max(length, min_size));
  Bits bits(std::max(length, min_size));
  const auto limbs = detail::limbs_of(n);
  for (std::size_t i = 0; i < limbs.size(); ++i) {
    for (detail::Limb ones = limbs[i]; ones != 0; ones &= ones - 1) {
      bits[i * detail::limb_bits + std::countr_zero(ones)] = true;
    }
  }
  return bits;
}

Natural from_bits(const Bits& bits) {
  detail::check_item_count(bits.size());
  return detail::build_natural(bits.size(), [&](std::span<detail::Limb> limbs) {
    for (std::size_t i = 0; i < bits.size(); ++i) {
      limbs[i / detail::limb_bits] |= detail::Limb{bits[i]} << i % detail::limb_bits;
    }
  });
}

}  // namespace hf
