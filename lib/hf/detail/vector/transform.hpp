// A truncated number-theoretic transform. Only under HF_HAS_VECTOR_CODE.
//
// A polynomial modulo x^2n - w^2 splits into its remainders modulo x^n - w and x^n + w. Block j of
// any level splits at root j into blocks 2j and 2j + 1 of the next. The splitting stops at rows of
// eight coefficients, so no step moves anything between lanes, and only as many rows as the product
// has are computed (van der Hoeven), so the time does not jump at powers of two.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "hf/detail/vector/field.hpp"

namespace hf::vector {

struct alignas(64) Row {
  std::uint64_t words[lanes];
};

/// For each prime, roots of unity in the order of the blocks that they split.
using Roots = std::array<std::vector<Factor>, primes.size()>;

/// The roots for transforms of up to `rows` rows, a power of two. The longest table is kept.
std::shared_ptr<const Roots> roots_for(std::size_t rows);

/// Transforms modulo one prime. Each works in place, and needs room for bit_ceil(rows) rows.
class Transform {
 public:
  Transform(const Roots& roots, std::size_t prime)
      : prime_(primes[prime]), roots_(roots[prime].data()) {}

  /// Turns `filled` rows of coefficients below 4p into the first `rows` remainders, below p. They
  /// are the same however many are asked for, so they also serve any shorter product.
  HF_VECTOR_CODE void forward(Row* data, std::size_t filled, std::size_t rows) const;

  /// Sets `sum` to a * b / 2^52, row by row and below 2p, or adds that to it. It may be `a` or `b`.
  HF_VECTOR_CODE void multiply(Row* sum, const Row* a, const Row* b, std::size_t rows,
                               bool add) const;

  /// Turns remainders below 2p into coefficients times bit_ceil(rows), below 2p.
  HF_VECTOR_CODE void inverse(Row* data, std::size_t rows) const;

 private:
  struct Block;

  [[nodiscard]] Factor negated_inverse_root(std::size_t index) const;
  template <bool Splitting>
  HF_VECTOR_INLINE void two_levels(const Field& field, Block block) const;
  HF_VECTOR_CODE void split_all(Block block) const;
  HF_VECTOR_CODE void merge_all(Block block) const;
  HF_VECTOR_CODE void split_some(Block block, std::size_t filled, std::size_t wanted) const;
  HF_VECTOR_CODE void merge_some(Block block, std::size_t known) const;

  Prime prime_;
  const Factor* roots_;
};

}  // namespace hf::vector
