// A truncated number-theoretic transform. Include a Field's header first: it defines the macros
// that let these functions use its instructions, so a source can have only one Field.
//
// A polynomial modulo x^2n - w^2 splits into its remainders modulo x^n - w and x^n + w. Block j of
// any level splits at root j into blocks 2j and 2j + 1 of the next. The splitting stops at rows of
// one vector, so no step moves anything between lanes, and only as many rows as the product has are
// computed (van der Hoeven), so the time does not jump at powers of two.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>

#include "hf/detail/vector/transform/primes.hpp"

namespace hf::vector {

/// Transforms modulo one prime. Each works in place, and needs room for bit_ceil(rows) rows. The
/// Field says how far a residue is reduced between the steps.
template <class Field>
class Transform {
 public:
  using Row = typename Field::Row;

  Transform(const Roots<Field>& roots, std::size_t prime)
      : prime_(primes[prime]), roots_(roots[prime].data()) {}

  /// Turns `filled` rows of coefficients into the first `rows` remainders. They are the same
  /// however many are asked for, so they also serve any shorter product.
  void forward(Row* data, std::size_t filled, std::size_t rows) const {
    split_some({data, std::bit_ceil(rows), 0}, filled, rows);
  }

  /// Sets `sum` to a * b, row by row, or adds that to it. It may be `a` or `b`.
  HF_VECTOR_CODE void multiply(Row* sum, const Row* a, const Row* b, std::size_t rows,
                               bool add) const {
    const Field field(prime_);
    // Row i is a remainder modulo x^lanes - w or x^lanes + w, for root i / 2.
    for (std::size_t i = 0; i < rows; ++i) {
      const auto product = field.row_product(a[i], b[i], Factors(roots_[i / 2]), i % 2 != 0);
      Field::store(sum + i, add ? field.plus(Field::load(sum + i), product) : product);
    }
  }

  /// Turns remainders into coefficients times bit_ceil(rows).
  void inverse(Row* data, std::size_t rows) const {
    const std::size_t size = std::bit_ceil(rows);
    std::fill(data + rows, data + size, Row{});
    merge_some({data, size, 0}, rows);
  }

 private:
  using Factor = typename Field::Factor;
  using Factors = typename Field::Factors;

  /// A block of this many rows fits the first cache, and is finished level by level.
  static constexpr std::size_t cached_rows = 16'384 / sizeof(Row);

  struct Block {
    Row* rows;
    std::size_t size;
    std::size_t index;

    /// One of the `parts` blocks that this one splits into.
    [[nodiscard]] Block part(std::size_t i, std::size_t parts) const {
      const std::size_t part_size = size >> std::countr_zero(parts);
      return {rows + i * part_size, part_size, index * parts + i};
    }
  };

  // Among the roots of one order, those at the same distance from either end multiply to -1.
  [[nodiscard]] Factor negated_inverse_root(std::size_t index) const {
    return index == 0 ? Field::negated(roots_[0], prime_)
                      : roots_[index ^ (std::bit_floor(index) - 1)];
  }

  /// The step on each of the first `pairs` rows, and its partner `distance` rows on.
  template <bool Splitting>
  HF_VECTOR_INLINE static void each_pair(const Field& field, Row* rows, std::size_t distance,
                                         std::size_t pairs, const Factors& root) {
    for (Row* row = rows; row < rows + pairs; ++row) {
      auto x = Field::load(row);
      auto y = Field::load(row + distance);
      if constexpr (Splitting) {
        field.split(x, y, root);
      } else {
        field.merge(x, y, root);
      }
      Field::store(row, x);
      Field::store(row + distance, y);
    }
  }

  /// Two levels in one pass over the block.
  template <bool Splitting>
  HF_VECTOR_INLINE void two_levels(const Field& field, Block block) const {
    const auto root = [this](std::size_t index) {
      return Splitting ? roots_[index] : negated_inverse_root(index);
    };
    const Factors whole(root(block.index));
    const Factors left(root(2 * block.index));
    const Factors right(root(2 * block.index + 1));
    const std::size_t quarter = block.size / 4;
    for (Row* row = block.rows; row < block.rows + quarter; ++row) {
      auto a = Field::load(row);
      auto b = Field::load(row + quarter);
      auto c = Field::load(row + 2 * quarter);
      auto d = Field::load(row + 3 * quarter);
      if constexpr (Splitting) {
        field.split_twice(a, b, c, d, whole, left, right);
      } else {
        field.merge_twice(a, b, c, d, whole, left, right);
      }
      Field::store(row, a);
      Field::store(row + quarter, b);
      Field::store(row + 2 * quarter, c);
      Field::store(row + 3 * quarter, d);
    }
  }

  /// From coefficients to the remainders of every row.
  HF_VECTOR_CODE void split_all(Block block) const {
    const Field field(prime_);
    if (block.size > cached_rows) {
      two_levels<true>(field, block);
      for (std::size_t i = 0; i < 4; ++i) split_all(block.part(i, 4));
      return;
    }
    std::size_t parts = 1;
    if (std::countr_zero(block.size) % 2 != 0) {
      const std::size_t half = block.size / 2;
      each_pair<true>(field, block.rows, half, half, Factors(roots_[block.index]));
      parts = 2;
    }
    for (; parts < block.size; parts *= 4) {
      for (std::size_t i = 0; i < parts; ++i) two_levels<true>(field, block.part(i, parts));
    }
    for (Row* row = block.rows; row < block.rows + block.size; ++row) {
      Field::store(row, field.least(Field::load(row)));
    }
  }

  /// From the remainders of every row to coefficients times the size.
  HF_VECTOR_CODE void merge_all(Block block) const {
    const Field field(prime_);
    if (block.size > cached_rows) {
      for (std::size_t i = 0; i < 4; ++i) merge_all(block.part(i, 4));
      two_levels<false>(field, block);
      return;
    }
    for (std::size_t parts = block.size / 4; parts > 0; parts /= 4) {
      for (std::size_t i = 0; i < parts; ++i) two_levels<false>(field, block.part(i, parts));
    }
    if (std::countr_zero(block.size) % 2 != 0) {
      const std::size_t half = block.size / 2;
      each_pair<false>(field, block.rows, half, half, Factors(negated_inverse_root(block.index)));
    }
  }

  /// The first `wanted` remainders. Rows from `filled` on count as zero, and are not read.
  HF_VECTOR_CODE void split_some(Block block, std::size_t filled, std::size_t wanted) const {
    if (wanted == block.size && filled == block.size) {
      split_all(block);
      return;
    }
    const std::size_t half = block.size / 2;
    const std::size_t pairs = std::max(filled, half) - half;
    const std::size_t half_filled = filled - pairs;
    each_pair<true>(Field(prime_), block.rows, half, pairs, Factors(roots_[block.index]));
    if (wanted > half) {
      std::copy(block.rows + pairs, block.rows + half_filled, block.rows + half + pairs);
      split_some(block.part(1, 2), half_filled, wanted - half);
    }
    split_some(block.part(0, 2), half_filled, std::min(wanted, half));
  }

  /// The first `known` rows are remainders, and the others are already coefficients times the size.
  /// Makes the first ones such coefficients too, and spoils the others.
  HF_VECTOR_CODE void merge_some(Block block, std::size_t known) const {
    if (known == block.size) merge_all(block);
    if (known == block.size || known == 0) return;
    const Field field(prime_);
    const Factors root(roots_[block.index]);
    const std::size_t half = block.size / 2;
    Row* const left = block.rows;
    Row* const right = left + half;
    if (known >= half) {
      merge_all(block.part(0, 2));
      for (std::size_t i = known - half; i < half; ++i) {
        const auto other =
            field.minus(Field::load(left + i), field.times(Field::load(right + i), root));
        Field::store(left + i, field.plus(Field::load(left + i), other));
        Field::store(right + i, other);
      }
      merge_some(block.part(1, 2), known - half);
      each_pair<false>(field, left, half, known - half, Factors(negated_inverse_root(block.index)));
      return;
    }
    for (std::size_t i = known; i < half; ++i) {
      Field::store(left + i, field.half(field.plus(Field::load(left + i),
                                                   field.times(Field::load(right + i), root))));
    }
    merge_some(block.part(0, 2), known);
    for (std::size_t i = 0; i < known; ++i) {
      const auto doubled = field.plus(Field::load(left + i), Field::load(left + i));
      Field::store(left + i, field.minus(doubled, field.times(Field::load(right + i), root)));
    }
  }

  Prime prime_;
  const Factor* roots_;
};

}  // namespace hf::vector
