#include "lineup/scheme/sturdy/room.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "lineup/base/wording.hpp"
#include "lineup/message/pack.hpp"
#include "lineup/scheme/room.hpp"
#include "lineup/scheme/sturdy/tree.hpp"

namespace lineup::scheme::format3 {
namespace {

constexpr double most_bits_to_item = 1.25;

// A search fails where many shares in a row have no item, and a longer frame has more places for
// that. These fit the trials of tests/bench/sturdy.py.
constexpr double items_to_share = 0.25;
constexpr double items_to_share_and_doubling = 0.045;

// How many items without repeats nearly always open a frame of `size` bits.
double items_to_open(std::size_t size) {
  const auto shares = static_cast<double>(share_count(size));
  return shares * (items_to_share + items_to_share_and_doubling * std::log2(shares));
}

// How many new, distinct items `carrier` lacks for a frame of `size` bits: to keep the format's
// limit, and to open at all if the frame is very long or the items repeat.
std::size_t shortfall(const Carrier& carrier, std::size_t size) {
  const double for_limit =
      static_cast<double>(size) / most_bits_to_item - static_cast<double>(carrier.distinct);
  return static_cast<std::size_t>(
      std::ceil(std::max({for_limit, items_to_open(size) - carrier.worth, 0.0})));
}

std::optional<std::size_t> largest_size(const Carrier& carrier) {
  std::optional<std::size_t> largest;
  for (const std::size_t size : frame_sizes()) {
    if (can_carry(carrier, size)) largest = size;
  }
  return largest;
}

// How many new, distinct items would make room; none where no number would.
std::size_t missing_items(const Carrier& carrier, std::size_t packed_bits) {
  const std::optional<std::size_t> size = least_size(packed_bits, 0);
  return size ? shortfall(carrier, *size) : 0;
}

Notice survival_range(const Carrier& carrier, std::size_t largest) {
  const std::size_t least = must_survive(carrier, frame_size(carrier, 0).value_or(largest));
  const std::size_t most = must_survive(carrier, largest);
  return {
      Cause::must_survive,
      "about " + with_commas(least) + " items must survive in their order" +
          (most > least ? " for the shortest message, and " + with_commas(most) + " for the longest"
                        : ""),
      "", std::to_string(most)};
}

Fit fit_in(const Carrier& carrier, const hf::Natural& packed) {
  const std::size_t bits = hf::bit_length(packed);
  const std::optional<std::size_t> size = frame_size(carrier, bits);
  return {.fits = size.has_value(),
          .message_bits = bits,
          .method = std::string(message::method_name(packed)),
          .nonce_bits = size ? nonce_bits(*size, bits) : 0,
          .more_items = size ? 0 : missing_items(carrier, bits),
          .must_survive = size ? must_survive(carrier, *size) : 0};
}

}  // namespace

bool can_carry(const Carrier& carrier, std::size_t size) {
  return shortfall(carrier, size) == 0;
}

std::optional<std::size_t> frame_size(const Carrier& carrier, std::size_t packed_bits) {
  const std::optional<std::size_t> roomy = least_size(packed_bits, fair_nonce_bits);
  if (roomy && ample_items_to_bit * *roomy <= carrier.distinct && can_carry(carrier, *roomy)) {
    return roomy;
  }
  const std::optional<std::size_t> least = least_size(packed_bits, 0);
  return least && can_carry(carrier, *least) ? least : std::nullopt;
}

std::size_t must_survive(const Carrier& carrier, std::size_t size) {
  const double needed = items_to_open(size);
  const auto items = static_cast<double>(carrier.items.size());
  return static_cast<std::size_t>(std::ceil(std::min(needed * items / carrier.worth, items)));
}

Capacity room_in(const Carrier& carrier, std::optional<std::string_view> text) {
  Capacity room{.check_bits = check_bits, .sturdy = true};
  if (const auto size = largest_size(carrier)) {
    room.usable = true;
    room.room_bits = room_in_frame(*size);
    room.bits = static_cast<double>(*size);
    room.bytes = message::bytes_below(hf::Natural(1) << room.room_bits);
    if (!text) room.notices.push_back(survival_range(carrier, *size));
  }
  if (!text) return room;
  const hf::Natural packed = message::pack(*text);
  room.fit = fit_in(carrier, packed);
  room.language = message::measure(*text, packed).language;
  return room;
}

Error too_long(const Groups& groups, const Carrier& carrier, std::string_view text,
               const hf::Natural& packed) {
  const std::size_t bits = hf::bit_length(packed);
  const std::size_t room_bits = room_in(carrier, std::nullopt).room_bits;
  const std::string needs = "the message needs " + counted(bits, "bit");
  if (bits > most_packed_bits) {
    return {Cause::does_not_fit,
            needs + ", but sturdy mode holds at most " + with_commas(most_packed_bits),
            how_to_shorten(text, packed, room_bits > 0 ? room_bits : most_packed_bits) +
                ", or do without sturdy mode"};
  }
  const std::size_t items = carrier.items.size();
  std::string these = groups.is_flat() ? "these " + counted(items, "item")
                                       : "the " + counted(items, "item") + " of the best group";
  if (carrier.distinct < items) these += ", with their repeats,";
  return does_not_fit(needs + ", but in sturdy mode " + these + " hold " +
                          (room_bits > 0 ? std::to_string(room_bits) : "none"),
                      groups.items().size(), missing_items(carrier, bits),
                      room_bits > 0 ? how_to_shorten(text, packed, room_bits) : "");
}

}  // namespace lineup::scheme::format3
