#include "lineup/scheme/room.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "lineup/base/wording.hpp"
#include "lineup/identity/items.hpp"
#include "lineup/limits.hpp"
#include "lineup/message/pack.hpp"
#include "lineup/seal/cipher.hpp"

// Searches run on logarithms, since exact counts of every candidate would take quadratic time.
namespace lineup::scheme {
namespace {

// `bits` rounded up by more than the error of the sum that it came from.
double upper_bound(long double bits) {
  return static_cast<double>(bits) * (1 + 1e-13) + 1e-9;
}

// Whether 2^bits orders can have 2^frame_bits frames.
bool may_seal(double bits, double frame_bits) {
  constexpr double longest_check_from = 1 << 20;  // Far past it, and safe in 32 bits.
  const auto whole_bits = static_cast<std::size_t>(std::min(bits, longest_check_from));
  const auto check = static_cast<double>(seal::check_bits(whole_bits));
  return bits >= std::log2(seal::min_orders) && bits - check >= frame_bits;
}

double frame_bits(const hf::Natural& packed) {
  return log2(seal::Frames::bare_frame(packed) + 1);
}

std::size_t largest_group(const Orders& orders) {
  const Sizes& sizes = orders.groups().sizes();
  return sizes.empty() ? 0 : *std::max_element(sizes.begin(), sizes.end());
}

// Each new item multiplies the number of orders by its group's new length.
template <typename Enough>
std::size_t items_to_add(const Orders& orders, Enough enough) {
  const std::size_t size = largest_group(orders);
  long double bits = log2(orders.count());
  std::size_t more = 0;
  do {
    bits += std::log2(size + ++more);
  } while (!enough(upper_bound(bits)));
  return more;
}

}  // namespace

double log2(const hf::Natural& n) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, n.get_mpz_t());
  return static_cast<double>(exponent) + std::log2(mantissa);
}

seal::Frames frames_of(const Orders& orders) {
  // Groups have a shorter check than their items would have as one list. A receiver who takes them
  // for one at first should still find the message beyond doubt.
  constexpr std::size_t ample_for_groups_bits = 72;
  return orders.groups().is_flat() ? seal::Frames(orders.count())
                                   : seal::Frames(orders.count(), ample_for_groups_bits);
}

Capacity room_in(const Orders& orders, std::optional<std::string_view> text) {
  const seal::Frames frames = frames_of(orders);
  Capacity room{.bits = log2(orders.count()),
                .usable = frames.count() > 0,
                .check_bits = frames.check_bits(),
                .room_bits = frames.room_bits(),
                .bytes = message::bytes_below(frames.packed_bound())};
  if (!text) return room;
  const hf::Natural packed = message::pack(*text);
  const bool fits = frames.fits(packed);
  room.language = message::measure(*text, packed).language;
  room.fit = {.fits = fits,
              .message_bits = hf::bit_length(packed),
              .method = std::string(message::method_name(packed)),
              .nonce_bits = frames.nonce_bits(packed),
              .more_items = fits ? 0 : missing_items(orders, packed)};
  return room;
}

std::size_t missing_items(const Orders& orders, const hf::Natural& packed) {
  return items_to_add(
      orders, [needed = frame_bits(packed)](double bits) { return may_seal(bits, needed); });
}

std::size_t missing_items_for_rank(const Orders& orders, const hf::Natural& rank) {
  const double needed = log2(rank + 1);
  const std::size_t more = items_to_add(orders, [&](double bits) { return bits >= needed; });
  // People try a factorial itself as a rank, and logarithms cannot tell it from one less.
  const std::size_t size = largest_group(orders) + more;
  if (size > max_items) return more;
  hf::Natural gain;
  mpz_bin_uiui(gain.get_mpz_t(), size, more);
  return rank < orders.count() * gain * hf::Natural::factorial(more) ? more : more + 1;
}

void check_trimmable(const Groups& groups) {
  if (groups.is_flat()) return;
  throw Error(Cause::conflicting_options, "items in groups cannot be trimmed",
              "leave out the groups, or the trimming");
}

Orders trimmed(const Groups& groups, const hf::Natural& packed) {
  check_trimmable(groups);
  const Canon& canon = groups.canon();
  const double needed = frame_bits(packed);
  std::vector<std::uint32_t> seen(canon.counts.size());
  long double bits = 0;
  for (std::size_t size = 1; size < canon.sequence.size(); ++size) {
    bits += std::log2(static_cast<double>(size) / ++seen[canon.sequence[size - 1]]);
    if (!may_seal(upper_bound(bits), needed)) continue;
    Orders part{Groups(top(groups.items(), size))};
    if (frames_of(part).fits(packed)) return part;
  }
  return Orders(groups);
}

Error does_not_fit(const std::string& words, std::size_t items, std::size_t more,
                   const std::string& shorten) {
  std::string hint = "add " + counted(more, "more item");
  if (items + more > max_items) {
    hint += std::string(" (") + over_limit("which", max_items, "items").what() + ")";
  }
  return {Cause::does_not_fit, words, shorten.empty() ? hint : hint + ", or " + shorten};
}

Error does_not_fit(const Orders& orders, std::string_view text, const hf::Natural& packed) {
  const Groups& groups = orders.groups();
  const std::size_t items = groups.items().size();
  const std::size_t more = missing_items(orders, packed);
  const std::string in_groups =
      groups.is_flat() ? "" : " in " + counted(groups.sizes().size(), "group");
  const seal::Frames frames = frames_of(orders);
  if (frames.count() == 0) {
    return does_not_fit("a list of " + counted(items, "item") + " (" +
                            std::to_string(groups.canon().counts.size()) + " distinct)" +
                            in_groups + " has too few orders to carry any message",
                        items, more);
  }
  return does_not_fit("the message needs " + counted(hf::bit_length(packed), "bit") +
                          ", but these " + counted(items, "item") + in_groups + " hold " +
                          std::to_string(frames.room_bits()),
                      items, more, how_to_shorten(text, packed, frames.room_bits()));
}

std::string how_to_shorten(std::string_view text, const hf::Natural& packed,
                           std::size_t room_bits) {
  if (message::method_name(packed) == "seed") return "";  // Part of a phrase is worth nothing.
  const std::uint64_t needed = hf::bit_length(packed);
  const message::Measure size = message::measure(text, packed);
  const std::uint64_t excess = (size.characters * (needed - room_bits) + needed - 1) / needed;
  return "shorten it by about " +
         counted(static_cast<std::size_t>(excess), size.language.empty() ? "byte" : "character");
}

}  // namespace lineup::scheme
