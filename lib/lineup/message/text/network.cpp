#include "lineup/message/text/network.hpp"

#include <algorithm>

namespace lineup::message::text {

int odds_of_right(const Model& model, const Evidence& evidence) {
  std::array<int, input_count> inputs{};
  std::copy(evidence.inputs.begin(), evidence.inputs.end(), inputs.begin());
  for (unsigned i = 0; i < slot_count; ++i) {
    inputs[slot_input(i)] += slot_step * model.slot(evidence.slots[i]);
  }

  // The inputs' magnitudes add up to less than 2^15, so 16-bit weights cannot overflow a sum.
  std::array<std::int32_t, row_width> sums{};
  const auto add_row = [&](unsigned row, std::int16_t input) {
    for (unsigned i = 0; i < row_width; ++i) sums[i] += input * model.weight(row, i);
  };
  for (unsigned i = 0; i < input_count; ++i) {
    if (inputs[i] != 0) add_row(evidence.first_input_row + i, static_cast<std::int16_t>(inputs[i]));
  }
  for (const unsigned row : evidence.bias_rows) add_row(row, unit_input);

  std::int64_t total = 0;
  for (unsigned i = 0; i < unit_count; ++i) {
    total += std::int64_t{std::max(sums[i] >> 10, 0)} * (sums[unit_count + i] >> 10);
  }
  return static_cast<int>(std::clamp<std::int64_t>(total >> 14, -max_odds, max_odds));
}

}  // namespace lineup::message::text
