#include "lineup/scheme/sturdy/frame.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <string_view>

#include "lineup/seal/ff1.hpp"

namespace lineup::scheme::format3 {
namespace {

constexpr std::string_view tweak = "lineup format 3";

// 48, 56 ... 128, and then 16 sizes to each doubling, up to the first that holds the longest
// message. A receiver has to try them all.
constexpr auto sizes = [] {
  std::array<std::uint32_t, 108> all{};
  std::uint32_t size = 48;
  for (std::uint32_t& entry : all) {
    entry = size;
    size += std::max(8U, std::bit_floor(size) / 16);
  }
  return all;
}();
static_assert(sizes[sizes.size() - 2] == most_packed_bits);

// An even frame has no nonce. An odd one ends in a nonce, three bits that pick its size from this
// table, and the 1 itself.
constexpr std::array<std::size_t, 8> nonce_sizes{2, 4, 8, 16, 20, 24, 32, 64};
constexpr std::size_t size_code_bits = 4;

std::size_t tail_bits(std::size_t nonce) {
  return nonce == 0 ? 1 : nonce + size_code_bits;
}

hf::Natural with_nonce(const hf::Natural& packed, std::uint64_t nonce, std::size_t bits) {
  if (bits == 0) return packed << 1;
  const auto code = std::find(nonce_sizes.begin(), nonce_sizes.end(), bits) - nonce_sizes.begin();
  hf::Natural frame = packed << bits;
  for (std::size_t bit = 0; bit < bits; ++bit) {
    if ((nonce >> bit & 1) != 0) mpz_setbit(frame.get_mpz_t(), bit);
  }
  return (frame << size_code_bits) + 2 * code + 1;
}

hf::Natural without_nonce(const hf::Natural& frame) {
  const unsigned long code = mpz_fdiv_ui(frame.get_mpz_t(), 1U << size_code_bits);
  return frame >> tail_bits(code % 2 == 0 ? 0 : nonce_sizes.at(code / 2));
}

}  // namespace

std::span<const std::uint32_t> frame_sizes() {
  return sizes;
}

std::optional<std::size_t> least_size(std::size_t packed_bits, std::size_t nonce_bits) {
  if (packed_bits > most_packed_bits) return std::nullopt;
  return *std::lower_bound(sizes.begin(), sizes.end(),
                           check_bits + packed_bits + tail_bits(nonce_bits));
}

std::size_t room_in_frame(std::size_t size) {
  return std::min(size - check_bits - tail_bits(0), most_packed_bits);
}

std::size_t nonce_bits(std::size_t size, std::size_t packed_bits) {
  std::size_t largest = 0;
  for (const std::size_t nonce : nonce_sizes) {
    if (check_bits + packed_bits + tail_bits(nonce) <= size) largest = nonce;
  }
  return largest;
}

Path seal_frame(const Secret& key, const hf::Natural& packed, std::size_t size,
                std::uint64_t nonce) {
  const hf::Natural frame = with_nonce(packed, nonce, nonce_bits(size, hf::bit_length(packed)));
  const hf::Natural sealed = seal::Ff1(key, tweak, size).encrypt(frame);
  Path path(size);
  for (std::size_t at = 0; at < size; ++at) {
    path[at] = static_cast<std::uint8_t>(mpz_tstbit(sealed.get_mpz_t(), size - 1 - at));
  }
  return path;
}

std::optional<hf::Natural> open_frame(const Secret& key, const Path& path) {
  const std::size_t size = path.size();
  hf::Natural sealed;
  for (std::size_t at = 0; at < size; ++at) {
    if (path[at] != 0) mpz_setbit(sealed.get_mpz_t(), size - 1 - at);
  }
  const hf::Natural frame = seal::Ff1(key, tweak, size).decrypt(sealed);
  if (hf::bit_length(frame) > size - check_bits) return std::nullopt;
  return without_nonce(frame);
}

}  // namespace lineup::scheme::format3
