#include "lineup/seal/ff1.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "lineup/base/big_endian.hpp"

namespace lineup::seal {
namespace {

constexpr int rounds = 10;
constexpr std::size_t block = Aes256::block_bytes;

std::span<std::uint8_t> writable_bytes(Secret& secret) {
  return {reinterpret_cast<std::uint8_t*>(secret.data()), secret.size()};
}

std::size_t round_up(std::size_t n, std::size_t step) {
  return (n + step - 1) / step * step;
}

// XORs `value` into the last four bytes.
void xor_word(std::span<std::uint8_t> bytes, std::size_t value) {
  for (std::size_t i = 0; i < 4; ++i) {
    bytes[bytes.size() - 1 - i] ^= static_cast<std::uint8_t>(value >> (8 * i));
  }
}

// half = (half + sign * term) mod 2^bits, on big-endian bytes of one length.
void add(std::span<std::uint8_t> half, std::span<const std::uint8_t> term, int sign,
         std::size_t bits) {
  int carry = 0;
  for (std::size_t i = half.size(); i-- > 0;) {
    carry += half[i] + sign * term[i];
    half[i] = static_cast<std::uint8_t>(carry);
    carry >>= 8;
  }
  // The halves differ by at most one bit, so only the first byte has bits to clear.
  half[0] &= static_cast<std::uint8_t>(0xFF >> (8 * half.size() - bits));
}

}  // namespace

Ff1::Ff1(const Secret& key, std::string_view tweak, std::size_t bits)
    : aes_(key),
      left_bits_(bits / 2),
      right_bits_(bits - left_bits_),
      half_bytes_((right_bits_ + 7) / 8),
      used_bytes_(round_up(half_bytes_, 4) + 4),
      input_(block + round_up(tweak.size() + 1 + half_bytes_, block)),
      stream_(round_up(used_bytes_, block)) {
  const auto input = writable_bytes(input_);
  const std::array<std::uint8_t, 8> parameters{1, 2, 1,      0,
                                               0, 2, rounds, static_cast<std::uint8_t>(left_bits_)};
  std::copy(parameters.begin(), parameters.end(), input.begin());
  xor_word(input.first(12), bits);
  xor_word(input.first(16), tweak.size());
  std::copy(tweak.begin(), tweak.end(), input_.data() + block);
}

// The round function: a CBC-MAC of the round's number and one half, stretched by a counter.
void Ff1::fill_stream(int round, const Secret& half) {
  const auto input = writable_bytes(input_);
  input[input.size() - half_bytes_ - 1] = static_cast<std::uint8_t>(round);
  std::copy_n(half.view().begin(), half_bytes_, input_.data() + input.size() - half_bytes_);

  const auto stream = writable_bytes(stream_);
  const auto mac = stream.first(block);
  std::fill(mac.begin(), mac.end(), 0);
  for (std::size_t at = 0; at < input.size(); at += block) {
    for (std::size_t i = 0; i < block; ++i) mac[i] ^= input[at + i];
    aes_.encrypt(mac);
  }
  for (std::size_t at = block; at < stream.size(); at += block) {
    std::copy_n(mac.data(), block, stream.data() + at);
    xor_word(stream.subspan(at, block), at / block);
  }
  if (stream.size() > block) aes_.encrypt(stream.subspan(block));
}

hf::Natural Ff1::feistel(const hf::Natural& input, bool forward) {
  hf::Natural low;
  mpz_fdiv_r_2exp(low.get_mpz_t(), input.get_mpz_t(), right_bits_);
  Secret left(half_bytes_);
  Secret right(half_bytes_);
  to_big_endian(input >> right_bits_, {left.data(), half_bytes_});
  to_big_endian(low, {right.data(), half_bytes_});

  // The standard swaps the halves each round; here they stay, and take turns to change.
  const auto term = writable_bytes(stream_).first(used_bytes_).last(half_bytes_);
  for (int step = 0; step < rounds; ++step) {
    const int round = forward ? step : rounds - 1 - step;
    const bool even = round % 2 == 0;
    fill_stream(round, even ? right : left);
    add(writable_bytes(even ? left : right), term, forward ? 1 : -1,
        even ? left_bits_ : right_bits_);
  }
  return (from_big_endian(left.view()) << right_bits_) + from_big_endian(right.view());
}

}  // namespace lineup::seal
