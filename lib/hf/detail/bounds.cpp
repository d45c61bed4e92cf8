#include "hf/detail/bounds.hpp"

#include "hf/error.hpp"

namespace hf::detail {

void check_argument(const Natural& n) {
  if (sgn(n) < 0) throw DomainError("a natural cannot be negative");
  if (bit_length(n) > max_bits) throw LimitError("the natural is over the limit of 2^30 bits");
}

void check_bit_count(std::uint64_t bits) {
  if (bits > max_bits) throw LimitError("the natural would pass the limit of 2^30 bits");
}

void check_item_count(std::uint64_t items) {
  if (items > max_items) throw LimitError("the value would pass the limit of 10 million items");
}

void check_depth(std::uint64_t levels) {
  if (levels > max_depth) {
    throw LimitError("the tree would pass the limit of 10,000 levels of nesting");
  }
}

std::uint32_t narrow_member(const Natural& member) {
  check_argument(member);
  if (bit_length(member) > 32) {
    throw LimitError("a member is too large (" + describe(member) +
                     "): the natural would pass the limit of 2^30 bits");
  }
  return static_cast<std::uint32_t>(member.get_ui());
}

std::string describe(const Natural& n) {
  const std::size_t bits = bit_length(n);
  return bits <= 128 ? n.get_str() : "a natural of " + std::to_string(bits) + " bits";
}

}  // namespace hf::detail
