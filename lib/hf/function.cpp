#include "hf/function.hpp"

#include <algorithm>

#include "hf/detail/limbs.hpp"
#include "hf/error.hpp"
#include "hf/set.hpp"

namespace hf {

SmallNaturals to_function(const Natural& n) {
  return detail::gaps_between(to_set(n));
}

Natural from_function(std::span<const std::uint32_t> values) {
  return detail::ones_after_gaps(values);
}

Naturals function_to_set(std::span<const Natural> values) {
  detail::check_item_count(values.size());
  // One huge value makes every later member huge.
  std::size_t widest = 0;
  std::uint64_t total_bits = 0;
  for (const Natural& value : values) {
    detail::check_argument(value);
    widest = std::max(widest, bit_length(value));
    total_bits += widest;
  }
  detail::check_bit_count(total_bits);

  Naturals members;
  members.reserve(values.size());
  Natural member = -1;
  for (const Natural& value : values) {
    member += value;
    members.push_back(++member);
  }
  return members;
}

Naturals set_to_function(std::span<const Natural> members) {
  detail::check_item_count(members.size());
  for (const Natural& member : members) detail::check_argument(member);
  Naturals values(members.begin(), members.end());
  if (!std::is_sorted(values.begin(), values.end())) std::sort(values.begin(), values.end());

  for (std::size_t i = values.size(); i-- > 1;) {
    if (values[i] == values[i - 1]) {
      throw DomainError("not a set: " + detail::describe(values[i]) + " is repeated");
    }
    values[i] -= values[i - 1];
    --values[i];
  }
  return values;
}

}  // namespace hf
