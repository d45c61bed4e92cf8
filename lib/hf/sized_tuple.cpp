#include "hf/sized_tuple.hpp"

#include "hf/detail/bounds.hpp"
#include "hf/error.hpp"
#include "hf/pepis.hpp"
#include "hf/tuple.hpp"

namespace hf {
namespace {

Naturals to_nonempty(const Natural& n) {
  const auto [last_index, merged] = to_pepis_pair(n);
  return to_tuple(last_index.get_ui() + 1, merged);
}

Natural from_nonempty(std::span<const Natural> members) {
  return from_pepis_pair(members.size() - 1, from_tuple(members));
}

}  // namespace

Naturals to_sized_tuple(const Natural& n) {
  return n == 0 ? Naturals{} : to_nonempty(n);
}

Natural from_sized_tuple(std::span<const Natural> members) {
  if (members.empty()) return 0;
  if (members.size() == 1 && members[0] == 0) {
    throw DomainError(
        "[0] has no natural, as the paper gives 0 to both [] and [0]; the bijective variant ranks "
        "every list");
  }
  return from_nonempty(members);
}

Naturals to_sized_tuple_bijective(const Natural& n) {
  detail::check_argument(n);
  return n == 0 ? Naturals{} : to_nonempty(n - 1);
}

Natural from_sized_tuple_bijective(std::span<const Natural> members) {
  if (members.empty()) return 0;
  Natural n = from_nonempty(members);
  detail::check_bit_count(bit_length(++n));
  return n;
}

}  // namespace hf
