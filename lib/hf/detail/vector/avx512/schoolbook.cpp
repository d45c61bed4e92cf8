// The factors are cut into digits of 52 bits, and 32 columns of the product are summed at a time.
#include "hf/detail/vector/schoolbook.hpp"

#include "hf/detail/vector/vector.hpp"

#if HF_HAS_VECTOR_CODE

#include <algorithm>
#include <array>

#include "hf/detail/vector/avx512/lanes.hpp"

namespace hf::vector {
namespace {

using Limbs = std::span<const mp_limb_t>;
using Bytes = std::array<std::uint8_t, 64>;

/// Four vectors of columns make eight independent sums, which keeps the multiplier busy.
constexpr std::ptrdiff_t band_vectors = 4;
constexpr std::ptrdiff_t band = band_vectors * lanes;

/// The longer factor goes in pieces of this size, so that its digits stay on the stack.
constexpr std::size_t piece_limbs = 2 * max_schoolbook_limbs;

/// Eight digits fill 52 bytes, and each pair of them 13.
constexpr std::size_t vector_bytes = digit_bits;
constexpr std::size_t pair_bytes = 13;

/// For each byte of eight digits, the byte of the number that it comes from.
constexpr Bytes spread = [] {
  Bytes from{};
  for (std::size_t i = 0; i < from.size(); ++i) {
    from[i] = static_cast<std::uint8_t>(i / 8 * pair_bytes / 2 + i % 8);
  }
  return from;
}();

/// For each byte of the number, its source among the even (0) or the odd (1) digits. A digit's top
/// byte is zero, and stands in where they have no part.
constexpr Bytes gather(std::size_t odd) {
  constexpr std::size_t zero_byte = 7;
  Bytes from{};
  for (std::size_t i = 0; i < vector_bytes; ++i) {
    const std::size_t byte = std::min(i % pair_bytes - odd * (pair_bytes / 2), zero_byte);
    from[i] = static_cast<std::uint8_t>((i / pair_bytes * 2 + odd) * 8 + byte);
  }
  return from;
}
constexpr Bytes gather_even = gather(0);
constexpr Bytes gather_odd = gather(1);

/// An odd digit starts in the middle of a byte.
HF_VECTOR_INLINE Lanes half_bytes() {
  return _mm512_set_epi64(4, 0, 4, 0, 4, 0, 4, 0);
}

/// The digits of a number, with a band of zeros on either side.
class Digits {
 public:
  HF_VECTOR_CODE explicit Digits(Limbs limbs)
      : size_(static_cast<std::ptrdiff_t>((limbs.size() * 64 + digit_bits - 1) / digit_bits)) {
    const auto* bytes = reinterpret_cast<const char*>(limbs.data());
    std::uint64_t* next = digits_.data();
    for (int i = 0; i < band_vectors; ++i, next += lanes) store(next, Lanes{});
    for (std::size_t done = 0; done < limbs.size_bytes(); done += vector_bytes, next += lanes) {
      const Lanes packed = _mm512_maskz_loadu_epi8(first(limbs.size_bytes() - done), bytes + done);
      const Lanes words = _mm512_permutexvar_epi8(load(spread.data()), packed);
      store(next, _mm512_srlv_epi64(words, half_bytes()) & broadcast(digit_mask));
    }
    for (int i = 0; i < band_vectors; ++i, next += lanes) store(next, Lanes{});
  }

  [[nodiscard]] std::ptrdiff_t size() const { return size_; }
  [[nodiscard]] const std::uint64_t* at(std::ptrdiff_t i) const { return &digits_[band + i]; }

 private:
  std::ptrdiff_t size_;
  alignas(64) std::array<std::uint64_t, piece_limbs * 64 / digit_bits + 2 * band + lanes> digits_;
};

/// Takes the sums of columns from the lowest up, carries, and writes the limbs.
class Writer {
 public:
  HF_VECTOR_CODE Writer(mp_limb_t* limbs, std::size_t size)
      : next_(reinterpret_cast<char*>(limbs)), bytes_left_(size * sizeof(mp_limb_t)) {}

  [[nodiscard]] bool done() const { return bytes_left_ == 0; }

  /// `low` and `high` are the sums of the low and the high digits of eight columns' products.
  HF_VECTOR_INLINE void write(Lanes low, Lanes high) {
    const Lanes mask = broadcast(digit_mask);
    const Lanes above = high + _mm512_srli_epi64(low, digit_bits);
    const Lanes sums = (low & mask) + _mm512_alignr_epi64(above, above_, lanes - 1);
    const Lanes excess = _mm512_srli_epi64(sums, digit_bits);
    Lanes digits = (sums & mask) + _mm512_alignr_epi64(excess, excess_, lanes - 1);
    above_ = above;
    excess_ = excess;

    // What is left to carry is a bit for each digit, and adding the masks ripples it along.
    const unsigned over = _mm512_cmpgt_epu64_mask(digits, mask);
    const unsigned full = _mm512_cmpeq_epu64_mask(digits, mask);
    const unsigned rippled = 2 * over + carry_ + full;
    carry_ = rippled >> lanes;
    digits =
        _mm512_mask_add_epi64(digits, static_cast<__mmask8>(rippled ^ full), digits, broadcast(1));

    const Lanes words = _mm512_sllv_epi64(digits & mask, half_bytes());
    const std::size_t bytes = std::min(bytes_left_, vector_bytes);
    _mm512_mask_storeu_epi8(next_, first(bytes),
                            _mm512_permutexvar_epi8(load(gather_even.data()), words) |
                                _mm512_permutexvar_epi8(load(gather_odd.data()), words));
    next_ += bytes;
    bytes_left_ -= bytes;
  }

 private:
  Lanes above_{};
  Lanes excess_{};
  unsigned carry_ = 0;
  char* next_;
  std::size_t bytes_left_;
};

HF_VECTOR_CODE void multiply_piece(mp_limb_t* product, std::size_t size, const Digits& a,
                                   const Digits& b) {
  constexpr std::ptrdiff_t width = lanes;
  Writer writer(product, size);
  for (std::ptrdiff_t column = 0; !writer.done(); column += band) {
    Lanes low[band_vectors]{};
    Lanes high[band_vectors]{};
    const std::ptrdiff_t last = std::min(a.size() - 1, column + band - width);
    for (std::ptrdiff_t i = std::max(1 - width, column + 1 - b.size()); i <= last; ++i) {
      const Lanes window = load(a.at(i));
#pragma GCC unroll 4
      for (std::ptrdiff_t k = 0; k < band_vectors; ++k) {
        const Lanes digit = broadcast(*b.at(column + k * width - i));
        low[k] = add_low(low[k], window, digit);
        high[k] = add_high(high[k], window, digit);
      }
    }
#pragma GCC unroll 4
    for (std::ptrdiff_t k = 0; k < band_vectors; ++k) writer.write(low[k], high[k]);
  }
}

}  // namespace

void multiply_schoolbook(mp_limb_t* product, Limbs longer, Limbs shorter) {
  const Digits digits(shorter);
  std::array<mp_limb_t, max_schoolbook_limbs> overlap;
  const auto overlap_size = static_cast<mp_size_t>(shorter.size());
  for (std::size_t done = 0; done < longer.size(); done += piece_limbs) {
    const Limbs piece = longer.subspan(done, std::min(piece_limbs, longer.size() - done));
    const std::size_t size = piece.size() + shorter.size();
    mp_limb_t* const to = product + done;
    if (done > 0) std::copy_n(to, overlap_size, overlap.begin());
    multiply_piece(to, size, digits, Digits(piece));
    if (done > 0) mpn_add(to, to, static_cast<mp_size_t>(size), overlap.data(), overlap_size);
  }
}

}  // namespace hf::vector

#endif
