// Weighs the evidence for a decision.
#pragma once

#include "lineup/message/text/model.hpp"
#include "lineup/message/text/reader.hpp"

namespace lineup::message::text {

/// The input that stands for 1, which is what a bias row is multiplied by.
inline constexpr int unit_input = 256;
inline constexpr int max_input = 1023;
/// The weight that stands for 1.
inline constexpr int unit_weight = 8192;
/// What one step of a slot adds to its input.
inline constexpr int slot_step = 4;

/// The odds of going right, in 64ths of a bit, from -max_odds to max_odds.
int odds_of_right(const Model& model, const Evidence& evidence);

}  // namespace lineup::message::text
