// How many items a message needs.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "hf/natural.hpp"
#include "lineup/detail/carrier.hpp"
#include "lineup/error.hpp"

namespace lineup::detail {

/// log2 of a positive natural.
double log2(const hf::Natural& n);

/// How many new, distinct items a carrier lacks to seal `packed`, which does not fit.
std::size_t missing_items(const Carrier& carrier, const hf::Natural& packed);
/// The same for a list that must have more than `rank` orders.
std::size_t missing_items_for_rank(const Carrier& carrier, const hf::Natural& rank);

/// The shortest run of items from the top that can seal `packed`, or else all of them.
Carrier trim(const list::Texts& items, Carrier whole, const hf::Natural& packed);

/// The error for a message that needs `more` items; `shorten` is another way out, if there is one.
Error does_not_fit(const std::string& cause, std::size_t items, std::size_t more,
                   const std::string& shorten = {});
/// The error for `message`, which packs to `packed` and cannot be sealed in `carrier`.
Error does_not_fit(const Carrier& carrier, std::string_view message, const hf::Natural& packed);

}  // namespace lineup::detail
