#include "lineup/detail/room.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "lineup/detail/items.hpp"
#include "lineup/detail/report.hpp"
#include "lineup/limits.hpp"

// Searches run on logarithms, since exact counts of every candidate would take quadratic time.
namespace lineup::detail {
namespace {

// `bits` rounded up by more than the error of the sum that it came from.
double upper_bound(long double bits) {
  return static_cast<double>(bits) * (1 + 1e-13) + 1e-9;
}

// Whether 2^bits orders can have 2^frame_bits frames.
bool may_seal(double bits, double frame_bits) {
  const auto check = static_cast<double>(seal::check_bits(static_cast<std::size_t>(bits)));
  return bits >= std::log2(seal::min_orders) && bits - check >= frame_bits;
}

double frame_bits(const hf::Natural& packed) {
  return log2(seal::Frames::bare_frame(packed) + 1);
}

// Each new item multiplies the number of orders by the list's new length.
template <typename Enough>
std::size_t items_to_add(const Carrier& carrier, Enough enough) {
  long double bits = log2(carrier.orders.count());
  std::size_t size = carrier.orders.size();
  do {
    bits += std::log2(++size);
  } while (!enough(upper_bound(bits)));
  return size - carrier.orders.size();
}

}  // namespace

double log2(const hf::Natural& n) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, n.get_mpz_t());
  return static_cast<double>(exponent) + std::log2(mantissa);
}

std::size_t missing_items(const Carrier& carrier, const hf::Natural& packed) {
  return items_to_add(
      carrier, [needed = frame_bits(packed)](double bits) { return may_seal(bits, needed); });
}

std::size_t missing_items_for_rank(const Carrier& carrier, const hf::Natural& rank) {
  const double needed = log2(rank + 1);
  const std::size_t more = items_to_add(carrier, [&](double bits) { return bits >= needed; });
  // People try a factorial itself as a rank, and logarithms cannot tell it from one less.
  const std::size_t size = carrier.orders.size() + more;
  if (size > max_items) return more;
  hf::Natural gain;
  mpz_bin_uiui(gain.get_mpz_t(), size, more);
  return rank < carrier.orders.count() * gain * hf::Natural::factorial(more) ? more : more + 1;
}

Carrier trim(const list::Texts& items, Carrier whole, const hf::Natural& packed) {
  const double needed = frame_bits(packed);
  std::vector<std::uint32_t> seen(whole.canon.counts.size());
  long double bits = 0;
  for (std::size_t size = 1; size < items.size(); ++size) {
    bits += std::log2(static_cast<double>(size) / ++seen[whole.canon.sequence[size - 1]]);
    if (!may_seal(upper_bound(bits), needed)) continue;
    Carrier part(top(items, size));
    if (part.frames.fits(packed)) return part;
  }
  return whole;
}

Error does_not_fit(const std::string& cause, std::size_t items, std::size_t more,
                   const std::string& shorten) {
  std::string hint = "add " + counted(more, "more item");
  if (items + more > max_items) hint += " (which passes the limit of 10 million items)";
  return {ErrorCode::does_not_fit, cause, shorten.empty() ? hint : hint + ", or " + shorten};
}

Error does_not_fit(const Carrier& carrier, std::string_view message, const hf::Natural& packed) {
  const std::size_t items = carrier.orders.size();
  const std::size_t more = missing_items(carrier, packed);
  if (carrier.frames.count() == 0) {
    return does_not_fit("a list of " + counted(items, "item") + " (" +
                            std::to_string(carrier.canon.counts.size()) +
                            " distinct) has too few orders to carry any message",
                        items, more);
  }
  const std::size_t needed = hf::bit_length(packed);
  const std::size_t room = carrier.frames.room_bits();
  const std::size_t excess = (message.size() * (needed - room) + needed - 1) / needed;
  const bool ascii = std::all_of(message.begin(), message.end(),
                                 [](char byte) { return byte >= '\t' && byte <= '~'; });
  return does_not_fit("the message needs " + counted(needed, "bit") + ", but these " +
                          counted(items, "item") + " hold " + std::to_string(room),
                      items, more,
                      "shorten it by about " + counted(excess, ascii ? "character" : "byte"));
}

}  // namespace lineup::detail
