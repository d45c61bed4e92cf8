#include "lineup/message/text/network.hpp"

#include <algorithm>

namespace lineup::message::text {

int odds_of_right(const Model& model, const Evidence& evidence) {
  std::array<int, input_count> inputs{};
  std::copy(evidence.inputs.begin(), evidence.inputs.end(), inputs.begin());
  for (unsigned i = 0; i < slot_count; ++i) {
    inputs[slot_input(i)] += slot_step * model.slot(evidence.slots[i]);
  }

  // The rows that count are listed first, with no branch on which inputs are zero.
  std::array<unsigned, input_count> used{};
  unsigned used_count = 0;
  for (unsigned i = 0; i < input_count; ++i) {
    used[used_count] = i;
    used_count += inputs[i] != 0 ? 1 : 0;
  }

  // Sixteen-bit sums of the high halves of products: one vector instruction each, on most machines.
  Row sums{};
  const auto add_row = [&](unsigned row, int input) {
    const auto factor = static_cast<std::int16_t>(32 * input);
    const Row weights = model.row(row);
    for (unsigned i = 0; i < row_width; ++i) {
      sums[i] = static_cast<std::int16_t>(sums[i] + ((factor * weights[i]) >> 16));
    }
  };
  for (unsigned i = 0; i < used_count; ++i) {
    add_row(evidence.first_input_row + used[i], std::clamp(inputs[used[i]], -max_input, max_input));
  }
  for (const unsigned row : evidence.bias_rows) add_row(row, unit_input);

  std::int32_t total = 0;
  for (unsigned i = 0; i < unit_count; ++i) {
    total += (std::max<std::int16_t>(sums[i], 0) * sums[unit_count + i]) >> 6;
  }
  return std::clamp(total >> 8, -max_odds, max_odds);
}

}  // namespace lineup::message::text
