#include "hf/naturals.hpp"

#include "hf/detail/bounds.hpp"

namespace hf {

Naturals widen(std::span<const std::uint32_t> list) {
  return {list.begin(), list.end()};
}

SmallNaturals narrow(std::span<const Natural> list) {
  SmallNaturals small;
  small.reserve(list.size());
  for (const Natural& member : list) small.push_back(detail::narrow_member(member));
  return small;
}

}  // namespace hf
