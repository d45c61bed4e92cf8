#include "lineup/search/attempt.hpp"

#include <algorithm>
#include <utility>

#include "lineup/list/scan.hpp"
#include "lineup/message/pack.hpp"

namespace lineup::search {

Lock::Lock(const list::Texts& texts, detail::Carrier set, const Options& options)
    : items(&texts), carrier(std::move(set)), cipher(carrier.cipher(options)) {}

std::string Lock::name(std::uint32_t id) const {
  const auto& sequence = carrier.canon.sequence;
  return list::in_quotes(
      (*items)[std::find(sequence.begin(), sequence.end(), id) - sequence.begin()]);
}

std::optional<std::string> Attempt::open(const detail::Sequence& sequence,
                                         const hf::Natural& bound) const {
  const hf::Arrangements& orders = lock->carrier.orders;
  const hf::Natural frame = lock->cipher.decipher(
      bottom_up ? orders.rank(detail::Sequence(sequence.rbegin(), sequence.rend()))
                : orders.rank(sequence));
  if (frame >= bound) return std::nullopt;
  return message::unpack(seal::Frames::unframe(frame));
}

}  // namespace lineup::search
