#include "hf/permutation.hpp"

#include <array>
#include <string>

#include "hf/detail/bounds.hpp"
#include "hf/detail/order/digits.hpp"
#include "hf/detail/order/factorial_base.hpp"
#include "hf/detail/order/lehmer.hpp"
#include "hf/error.hpp"

namespace hf {

Factoradic to_lehmer_code(std::span<const std::uint32_t> permutation) {
  detail::check_item_count(permutation.size());
  Factoradic code(permutation.size());
  order::checked_lehmer_code(permutation, code);
  return code;
}

Permutation from_lehmer_code(std::span<const std::uint32_t> code) {
  order::check_digits(code);
  Permutation permutation(code.begin(), code.end());
  order::decode_lehmer(permutation);
  return permutation;
}

Permutation unrank_permutation(std::size_t size, const Natural& rank) {
  detail::check_item_count(size);
  detail::check_argument(rank);
  Permutation permutation(size);
  if (!order::split_digits(rank, permutation)) {
    throw DomainError("the rank (" + detail::describe(rank) + ") is not below " +
                      std::to_string(size) + "!, the number of permutations of that size");
  }
  order::decode_lehmer(permutation);
  return permutation;
}

Natural rank_permutation(std::span<const std::uint32_t> permutation) {
  if (permutation.size() > order::small_size) {
    return order::join_digits(to_lehmer_code(permutation));
  }
  std::array<std::uint32_t, order::small_size> buffer;
  const std::span code = std::span(buffer).first(permutation.size());
  order::checked_lehmer_code(permutation, code);
  return order::join_digits(code);
}

Permutation to_permutation(const Natural& n) {
  Permutation permutation = order::digits_past_factorial_sum(n);
  order::decode_lehmer(permutation);
  return permutation;
}

Natural from_permutation(std::span<const std::uint32_t> permutation) {
  return order::add_factorial_sum(to_lehmer_code(permutation));
}

}  // namespace hf
