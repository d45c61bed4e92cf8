#include "lineup/message/text/interval.hpp"

#include <cstdlib>

#include "lineup/message/text/scales.hpp"

namespace lineup::message::text {

std::uint32_t Interval::left_width(int odds) const {
  const auto unlikely =
      static_cast<std::uint32_t>(width_ * power(0) / (power(0) + power(std::abs(odds))));
  return odds >= 0 ? unlikely : width_ - unlikely;
}

unsigned Interval::narrow(std::uint32_t left_width, bool right) {
  return right ? keep(left_width, width_ - left_width) : keep(0, left_width);
}

unsigned Interval::keep(std::uint32_t start, std::uint32_t width) {
  if (start > 0) low_ += start;
  width_ = width;
  unsigned added = 0;
  for (; width_ >> first_places == 0; added += 8) width_ <<= 8;
  if (added > 0) low_ <<= added;
  places_ += added;
  return added;
}

void Interval::take_code() {
  high_ = low_ + width_;
  ++code_;
  // The interval has more fractions than a message has prefixes, so `bits` never passes places_.
  for (std::size_t bits = hf::bit_length(code_);; ++bits) {
    mpz_cdiv_q_2exp(first_.get_mpz_t(), low_.get_mpz_t(), places_ - bits);
    mpz_cdiv_q_2exp(limit_.get_mpz_t(), high_.get_mpz_t(), places_ - bits);
    if (first_ == limit_) continue;
    first_ >>= 1;
    limit_ >>= 1;
    if (first_ < limit_ && code_ < limit_) break;
  }
  if (code_ < first_) code_.swap(first_);
}

Fraction::Fraction(const hf::Natural& code) : code_(code), unread_(hf::bit_length(code)) {
  read_places(Interval::first_places);
}

bool Fraction::follow(Interval& interval, int odds) {
  const std::uint32_t left_width = interval.left_width(odds);
  const bool right = offset_ >= left_width;
  if (right) offset_ -= left_width;
  read_places(interval.narrow(left_width, right));
  return right;
}

void Fraction::enter(Interval& interval, std::uint32_t start, std::uint32_t width) {
  offset_ -= start;
  read_places(interval.keep(start, width));
}

void Fraction::read_places(unsigned count) {
  for (unsigned i = 0; i < count; ++i) {
    offset_ <<= 1;
    if (unread_ == 0) continue;
    --unread_;
    if (unread_ == 0 || mpz_tstbit(code_.get_mpz_t(), unread_ - 1) != 0) ++offset_;
  }
}

}  // namespace lineup::message::text
