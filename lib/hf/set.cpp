#include "hf/set.hpp"

#include <algorithm>
#include <string>

#include "hf/detail/limbs.hpp"
#include "hf/error.hpp"

namespace hf {

SmallNaturals to_set(const Natural& n) {
  detail::check_argument(n);
  const auto limbs = detail::limbs_of(n);
  return detail::positions_of_ones(limbs.size(), [&](std::size_t i) { return limbs[i]; });
}

Natural from_set(std::span<const std::uint32_t> members) {
  if (members.empty()) return 0;
  detail::check_item_count(members.size());
  const std::uint64_t bits = std::uint64_t{*std::max_element(members.begin(), members.end())} + 1;
  detail::check_bit_count(bits);

  return detail::build_natural(static_cast<std::size_t>(bits), [&](std::span<detail::Limb> limbs) {
    for (const std::uint32_t member : members) {
      if (detail::test_bit(limbs, member)) {
        throw DomainError("not a set: the member " + std::to_string(member) + " is repeated");
      }
      detail::set_bit(limbs, member);
    }
  });
}

}  // namespace hf
