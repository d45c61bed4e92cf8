// The three primes of the transform, and their roots of unity. Only under HF_HAS_VECTOR_CODE.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <vector>

namespace hf::vector {

__extension__ using Wide = unsigned __int128;

struct Prime {
  std::uint64_t value;
  std::uint64_t generator;

  [[nodiscard]] constexpr std::uint64_t times(std::uint64_t a, std::uint64_t b) const {
    return static_cast<std::uint64_t>(Wide{a} * b % value);
  }
  [[nodiscard]] constexpr std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const {
    std::uint64_t result = 1;
    for (; exponent > 0; exponent /= 2, base = times(base, base)) {
      if (exponent % 2 != 0) result = times(result, base);
    }
    return result;
  }
  [[nodiscard]] constexpr std::uint64_t inverse(std::uint64_t a) const {
    return power(a, value - 2);
  }
};

/// The three largest primes below 2^50 that are 1 modulo 2^24. Four times one fits in 52 bits, so
/// residues may stay partly reduced, as in Harvey's butterflies.
inline constexpr unsigned prime_bits = 50;
inline constexpr std::array<Prime, 3> primes{
    {{0x3ffffe4000001, 5}, {0x3ffffdc000001, 3}, {0x3ffffdb000001, 5}}};

/// Garner's rule writes a column as x + y p0 + z p0 p1. These divide by p0, and by p0 p1.
inline constexpr std::uint64_t for_y = primes[1].inverse(primes[0].value);
inline constexpr std::uint64_t for_z =
    primes[2].inverse(primes[2].times(primes[0].value, primes[1].value));
inline constexpr std::uint64_t for_y_in_z = primes[2].inverse(primes[1].value);
inline constexpr Wide two_primes = Wide{primes[0].value} * primes[1].value;

/// For each prime, roots of unity in the order of the blocks that they split.
template <class Field>
using Roots = std::array<std::vector<typename Field::Factor>, primes.size()>;

/// At least `size` roots for each prime; `size` is a power of two. The longest table is kept.
template <class Field>
std::shared_ptr<const Roots<Field>> roots_for(std::size_t size) {
  static std::mutex mutex;
  static auto longest = std::make_shared<const Roots<Field>>();
  const std::scoped_lock lock(mutex);
  if (longest->front().size() >= size) return longest;
  // Other threads may be reading the old table, so it is copied.
  auto tables = std::make_shared<Roots<Field>>(*longest);
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const Prime& prime = primes[i];
    auto& roots = (*tables)[i];
    roots.reserve(size);
    if (roots.empty()) roots.push_back(Field::factor(prime, 1));
    // Root 2^k is of order 2^(k + 2).
    for (std::size_t known = roots.size(); known < size; known *= 2) {
      Field::extend(roots, prime, prime.power(prime.generator, (prime.value - 1) / (4 * known)));
    }
  }
  return longest = std::move(tables);
}

}  // namespace hf::vector
