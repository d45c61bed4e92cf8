// The steps of the transform that transform.hpp describes.
#include "hf/detail/vector/vector.hpp"

#if HF_HAS_VECTOR_CODE

#include <algorithm>
#include <bit>
#include <mutex>

#include "hf/detail/vector/transform.hpp"

namespace hf::vector {
namespace {

/// A block of this many rows fits the first cache, and is finished level by level.
constexpr std::size_t cached_rows = 256;

/// Doubles the table until it has `size` roots. Root 2^k is of order 2^(k + 2).
void extend(std::vector<Factor>& roots, const Prime& prime, std::size_t size) {
  roots.reserve(size);
  if (roots.empty()) roots.push_back(prime.factor(1));
  for (std::size_t known = roots.size(); known < size; known *= 2) {
    const std::uint64_t step = prime.power(prime.generator, (prime.value - 1) / (4 * known));
    for (std::size_t i = 0; i < known; ++i) {
      roots.push_back(prime.factor(prime.times(roots[i].value, step)));
    }
  }
}

/// (x, y) becomes (x + wy, x - wy), all below 4p.
HF_VECTOR_INLINE void split(const Field& field, Lanes& x, Lanes& y, const Factors& root) {
  const Lanes kept = field.below_twice(x);
  const Lanes turned = field.times(y, root);
  x = kept + turned;
  y = kept + field.twice - turned;
}

/// Undoes split, but for a factor of 2. All are below 2p, and `root` is -1 / w.
HF_VECTOR_INLINE void merge(const Field& field, Lanes& x, Lanes& y, const Factors& root) {
  const Lanes difference = y + field.twice - x;
  x = field.plus(x, y);
  y = field.times(difference, root);
}

/// The step on each of the first `pairs` rows, and its partner `distance` rows on.
template <bool Splitting>
HF_VECTOR_INLINE void each_pair(const Field& field, Row* rows, std::size_t distance,
                                std::size_t pairs, const Factors& root) {
  for (Row* row = rows; row < rows + pairs; ++row) {
    Lanes x = load(row);
    Lanes y = load(row + distance);
    if constexpr (Splitting) {
      split(field, x, y, root);
    } else {
      merge(field, x, y, root);
    }
    store(row, x);
    store(row + distance, y);
  }
}

/// Adds the terms of a * b that come from coefficients Index and up of b. `wrapped` is a * x^8.
template <int Index>
HF_VECTOR_INLINE void add_terms(Lanes& low, Lanes& high, Lanes a, Lanes wrapped, const Row& b) {
  const Lanes shifted = _mm512_alignr_epi64(a, wrapped, int{lanes} - Index);
  low = add_low(low, shifted, broadcast(b.words[Index]));
  high = add_high(high, shifted, broadcast(b.words[Index]));
  if constexpr (Index + 1 < lanes) add_terms<Index + 1>(low, high, a, wrapped, b);
}

}  // namespace

std::shared_ptr<const Roots> roots_for(std::size_t rows) {
  static std::mutex mutex;
  static std::shared_ptr<const Roots> longest;
  const std::size_t size = std::max<std::size_t>(rows / 2, 1);
  const std::scoped_lock lock(mutex);
  if (!longest || longest->front().size() < size) {
    // Other threads may be reading the old table, so it is copied.
    auto roots = longest ? std::make_shared<Roots>(*longest) : std::make_shared<Roots>();
    for (std::size_t i = 0; i < primes.size(); ++i) extend((*roots)[i], primes[i], size);
    longest = std::move(roots);
  }
  return longest;
}

struct Transform::Block {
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
inline Factor Transform::negated_inverse_root(std::size_t index) const {
  // The quotient of -a is the complement of that of a.
  if (index == 0) return {prime_.value - 1, digit_mask - roots_[0].quotient};
  return roots_[index ^ (std::bit_floor(index) - 1)];
}

/// Two levels in one pass over the block.
template <bool Splitting>
HF_VECTOR_INLINE void Transform::two_levels(const Field& field, Block block) const {
  const auto root = [this](std::size_t index) {
    return Splitting ? roots_[index] : negated_inverse_root(index);
  };
  const Factors whole(root(block.index));
  const Factors left(root(2 * block.index));
  const Factors right(root(2 * block.index + 1));
  const std::size_t quarter = block.size / 4;
  for (Row* row = block.rows; row < block.rows + quarter; ++row) {
    Lanes a = load(row);
    Lanes b = load(row + quarter);
    Lanes c = load(row + 2 * quarter);
    Lanes d = load(row + 3 * quarter);
    if constexpr (Splitting) {
      split(field, a, c, whole);
      split(field, b, d, whole);
      split(field, a, b, left);
      split(field, c, d, right);
    } else {
      merge(field, a, b, left);
      merge(field, c, d, right);
      merge(field, a, c, whole);
      merge(field, b, d, whole);
    }
    store(row, a);
    store(row + quarter, b);
    store(row + 2 * quarter, c);
    store(row + 3 * quarter, d);
  }
}

/// From coefficients to the remainders of every row.
void Transform::split_all(Block block) const {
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
    store(row, field.below_once(field.below_twice(load(row))));
  }
}

/// From the remainders of every row to coefficients times the size.
void Transform::merge_all(Block block) const {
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
void Transform::split_some(Block block, std::size_t filled, std::size_t wanted) const {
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
void Transform::merge_some(Block block, std::size_t known) const {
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
      const Lanes other = field.minus(load(left + i), field.times(load(right + i), root));
      store(left + i, field.plus(load(left + i), other));
      store(right + i, other);
    }
    merge_some(block.part(1, 2), known - half);
    each_pair<false>(field, left, half, known - half, Factors(negated_inverse_root(block.index)));
    return;
  }
  for (std::size_t i = known; i < half; ++i) {
    store(left + i, field.half(field.plus(load(left + i), field.times(load(right + i), root))));
  }
  merge_some(block.part(0, 2), known);
  for (std::size_t i = 0; i < known; ++i) {
    const Lanes doubled = field.plus(load(left + i), load(left + i));
    store(left + i, field.minus(doubled, field.times(load(right + i), root)));
  }
}

void Transform::forward(Row* data, std::size_t filled, std::size_t rows) const {
  split_some({data, std::bit_ceil(rows), 0}, filled, rows);
}

// Row i is a remainder modulo x^8 - w or x^8 + w, for root i / 2. Montgomery's reduction divides.
void Transform::multiply(Row* sum, const Row* a, const Row* b, std::size_t rows, bool add) const {
  const Field field(prime_);
  // As p is 1 modulo 2^24, two of Newton's steps from 1 invert it modulo 2^52.
  const std::uint64_t rough = 2 - prime_.value;
  const Lanes inverse = broadcast(rough * (2 - prime_.value * rough));
  for (std::size_t i = 0; i < rows; ++i) {
    const Lanes row = load(a + i);
    Lanes wrapped = field.below_once(field.times(row, Factors(roots_[i / 2])));
    if (i % 2 != 0) wrapped = field.p - wrapped;
    Lanes low = add_low(Lanes{}, row, broadcast(b[i].words[0]));
    Lanes high = add_high(field.p, row, broadcast(b[i].words[0]));
    add_terms<1>(low, high, row, wrapped, b[i]);
    const Lanes multiple = add_high(Lanes{}, add_low(Lanes{}, low, inverse), field.p);
    const Lanes product = field.below_twice(high + _mm512_srli_epi64(low, digit_bits) - multiple);
    store(sum + i, add ? field.plus(load(sum + i), product) : product);
  }
}

void Transform::inverse(Row* data, std::size_t rows) const {
  const std::size_t size = std::bit_ceil(rows);
  std::fill(data + rows, data + size, Row{});
  merge_some({data, size, 0}, rows);
}

}  // namespace hf::vector

#endif
