#include "hf/detail/order/pool.hpp"

namespace hf::order {

Pool::Pool(std::span<const std::uint32_t> counts) : values_(counts.size()) {
  nodes_.reserve(values_ / (fanout - 1) + max_levels);
  const auto add_level = [this](std::size_t children, const auto& items_in) {
    starts_[levels_++] = nodes_.size();
    for (std::size_t child = 0; child < children;) {
      std::int32_t sum = 0;
      for (std::int32_t& total : nodes_.emplace_back().totals) {
        if (child < children) sum += static_cast<std::int32_t>(items_in(child++));
        total = sum;
      }
    }
  };
  add_level(values_, [counts](std::size_t value) { return counts[value]; });
  for (std::size_t below = 0; nodes_.size() - below > 1; below = starts_[levels_ - 1]) {
    add_level(nodes_.size() - below,
              [&](std::size_t child) { return nodes_[below + child].totals.back(); });
  }
}

}  // namespace hf::order
