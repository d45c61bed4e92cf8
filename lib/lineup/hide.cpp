#include <utility>

#include "lineup/detail/carrier.hpp"
#include "lineup/detail/items.hpp"
#include "lineup/detail/raw.hpp"
#include "lineup/detail/report.hpp"
#include "lineup/detail/room.hpp"
#include "lineup/lineup.hpp"
#include "lineup/message/pack.hpp"

namespace lineup {
namespace {

using Order = std::vector<std::uint32_t>;

detail::Carrier carrier_for(const list::Texts& items, std::string_view text,
                            const hf::Natural& packed, const Options& options) {
  detail::stage(options, "sorting the items");
  detail::Carrier carrier(items);
  if (options.trim) carrier = detail::trim(items, std::move(carrier), packed);
  if (!carrier.frames.fits(packed)) throw detail::does_not_fit(carrier, text, packed);
  return carrier;
}

Order hide_sealed(const list::Texts& items, std::string_view text, const Options& options) {
  detail::stage(options, "packing the message");
  const hf::Natural packed = message::pack(text);
  const detail::Carrier carrier = carrier_for(items, text, packed, options);
  const hf::Natural rank = carrier.cipher(options).encipher(carrier.frames.frame(packed));
  detail::stage(options, "ordering the items");
  return detail::place_items(carrier.canon, carrier.orders.unrank(rank));
}

Order choose_order(const list::Texts& items, std::string_view text, const Options& options) {
  return options.mode == Mode::sealed ? hide_sealed(items, text, options)
                                      : detail::hide_raw(items, text, options);
}

}  // namespace

std::vector<std::string> hide(const std::vector<std::string>& items, std::string_view message,
                              const Options& options) {
  const list::Texts texts = detail::to_texts(items);
  return detail::to_strings(detail::pick(texts, choose_order(texts, message, options)));
}

HiddenFile hide_in_file(std::string_view file, std::string_view message, const Options& options,
                        const ReadOptions& read, const WriteOptions& write) {
  detail::stage(options, "reading the list");
  list::Reader reader(file, read);
  detail::notes(options, reader.notes());
  const list::Reading reading = detail::first_reading(reader);
  detail::notes(options, reading.warnings(write));

  HiddenFile hidden{.order = choose_order(reading.items(), message, options)};
  if (hidden.order.empty()) return hidden;  // Raw and trimmed, 0 takes no items.
  detail::stage(options, "writing the list");
  hidden.bytes = reading.write(hidden.order, write,
                               options.mode == Mode::sealed ? list::Receiver::tries_every_reading
                                                            : list::Receiver::takes_first_reading);
  return hidden;
}

}  // namespace lineup
