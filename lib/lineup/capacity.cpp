#include "lineup/capacity.hpp"

#include <algorithm>

#include "lineup/detail/carrier.hpp"
#include "lineup/detail/items.hpp"
#include "lineup/detail/room.hpp"
#include "lineup/message/pack.hpp"

namespace lineup {
namespace {

std::vector<Repeat> most_repeated(const list::Texts& items, const list::Canon& canon) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> firsts;  // Count, and first place.
  std::vector<bool> seen(canon.counts.size());
  for (std::uint32_t place = 0; place < items.size(); ++place) {
    const auto id = canon.sequence[place];
    if (canon.counts[id] > 1 && !seen[id]) firsts.emplace_back(canon.counts[id], place);
    seen[id] = true;
  }
  std::stable_sort(firsts.begin(), firsts.end(), [](auto a, auto b) { return a.first > b.first; });
  firsts.resize(std::min<std::size_t>(firsts.size(), 10));
  std::vector<Repeat> repeats;
  repeats.reserve(firsts.size());
  for (const auto& [count, place] : firsts) repeats.push_back({std::string(items[place]), count});
  return repeats;
}

Fit fit_of(const detail::Carrier& carrier, std::string_view text) {
  const hf::Natural packed = message::pack(text);
  const bool fits = carrier.frames.fits(packed);
  return {.fits = fits,
          .message_bits = hf::bit_length(packed),
          .method = std::string(message::method_name(packed)),
          .nonce_bits = carrier.frames.nonce_bits(packed),
          .more_items = fits ? 0 : detail::missing_items(carrier, packed)};
}

Capacity measure(const list::Texts& items, std::optional<std::string_view> text) {
  const detail::Carrier carrier(items);
  const seal::Frames& frames = carrier.frames;
  Capacity result{.items = items.size(),
                  .distinct = carrier.canon.counts.size(),
                  .bits = detail::log2(carrier.orders.count()),
                  .usable = frames.count() > 0,
                  .check_bits = frames.check_bits(),
                  .room_bits = frames.room_bits(),
                  .bytes = message::bytes_below(frames.packed_bound()),
                  .characters = message::characters_in(frames.room_bits()),
                  .repeats = most_repeated(items, carrier.canon)};
  if (text) result.fit = fit_of(carrier, *text);
  return result;
}

}  // namespace

Capacity capacity(const std::vector<std::string>& items, std::optional<std::string_view> message) {
  return measure(detail::to_texts(items), message);
}

Capacity file_capacity(std::string_view file, std::optional<std::string_view> message,
                       const ReadOptions& read) {
  list::Reader reader(file, read);
  const list::Reading reading = detail::first_reading(reader);
  Capacity result = measure(reading.items(), message);
  result.summary = reading.summary();
  result.notes = reader.notes();
  for (auto& warning : reading.warnings()) result.notes.push_back(std::move(warning));
  return result;
}

}  // namespace lineup
