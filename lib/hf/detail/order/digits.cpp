#include "hf/detail/order/digits.hpp"

#include <algorithm>
#include <string>

#include "hf/detail/bounds.hpp"
#include "hf/detail/order/factorial_base.hpp"
#include "hf/detail/order/lehmer.hpp"
#include "hf/error.hpp"

namespace hf::order {

void check_digits(std::span<const std::uint32_t> digits) {
  detail::check_item_count(digits.size());
  for (std::size_t i = 0; i < digits.size(); ++i) {
    const std::size_t largest = digits.size() - 1 - i;
    if (digits[i] > largest) {
      throw DomainError("the digit of weight " + std::to_string(largest) + "! is " +
                        std::to_string(digits[i]) + ", but may be at most " +
                        std::to_string(largest));
    }
  }
}

void checked_lehmer_code(std::span<const std::uint32_t> permutation,
                         std::span<std::uint32_t> code) {
  const std::size_t size = permutation.size();
  const std::size_t stop = encode_lehmer(permutation, code);
  if (stop == size) return;
  throw DomainError("not a permutation of 0.." + std::to_string(size - 1) + ": " +
                    std::to_string(permutation[stop]) +
                    (permutation[stop] < size ? " is repeated" : " is too large"));
}

Factoradic shortest_digits(const Natural& n) {
  detail::check_argument(n);
  const std::size_t size = digits_enough_for(n);
  if (size > max_items + digit_estimate_slack) detail::check_item_count(size);
  Factoradic digits(size);
  split_digits(n, digits);
  const auto is_nonzero = [](std::uint32_t digit) { return digit != 0; };
  digits.erase(digits.begin(), std::find_if(digits.begin(), digits.end() - 1, is_nonzero));
  return digits;
}

// factorial_sum(size) - 1 has the `size` digits 1, ..., 1, 0. So once n - 1 is in digits, both
// finding the size and subtracting the sum take linear time.
Factoradic digits_past_factorial_sum(const Natural& n) {
  detail::check_argument(n);
  if (n == 0) return {};
  Factoradic digits = shortest_digits(n - 1);
  const auto not_one = std::find_if(digits.begin(), digits.end() - 1,
                                    [](std::uint32_t digit) { return digit != 1; });
  const bool below_the_sum = not_one != digits.end() - 1 && *not_one == 0;
  const std::size_t size = digits.size() - (below_the_sum ? 1 : 0);
  detail::check_item_count(size);

  std::uint32_t borrow = 0;
  for (std::uint32_t radix = 2; radix <= size; ++radix) {
    std::uint32_t& digit = digits[digits.size() - radix];
    const std::uint32_t taken = 1 + borrow;
    borrow = digit < taken ? 1 : 0;
    digit = digit + borrow * radix - taken;
  }
  if (below_the_sum) digits.erase(digits.begin());  // It was 1, and has been borrowed.
  return digits;
}

Natural add_factorial_sum(Factoradic digits) {
  if (digits.empty()) return 0;
  std::uint32_t carry = 0;
  for (std::uint32_t radix = 2; radix <= digits.size(); ++radix) {
    std::uint32_t& digit = digits[digits.size() - radix];
    digit += 1 + carry;
    carry = digit >= radix ? 1 : 0;
    digit -= carry * radix;
  }
  digits.insert(digits.begin(), carry);
  return join_digits(digits) + 1;
}

}  // namespace hf::order
