#include "lineup/message/language/choices.hpp"

#include <numeric>

namespace lineup::message::language {
namespace {

std::uint64_t sum(std::span<const std::uint32_t> weights) {
  return std::accumulate(weights.begin(), weights.end(), std::uint64_t{0});
}

}  // namespace

Options::Options(std::span<const std::uint32_t> weights)
    : weights_(weights), count_(weights.size()), total_(sum(weights)) {}

Options::Part Options::part(std::size_t option, std::uint64_t weight_before,
                            std::uint32_t width) const {
  // Each option has one unit, and the rest is shared by weight.
  const std::uint64_t shared = width - count_;
  const std::uint64_t weight = weights_.empty() ? 1 : weights_[option];
  const std::uint64_t start = option + shared * weight_before / total_;
  const std::uint64_t end = option + 1 + shared * (weight_before + weight) / total_;
  return {option, static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(end - start)};
}

Options::Part Options::part_of(std::size_t option, std::uint32_t width) const {
  return part(option, weights_.empty() ? option : sum(weights_.first(option)), width);
}

Options::Part Options::part_at(std::uint32_t offset, std::uint32_t width) const {
  const std::uint64_t beyond = std::uint64_t{offset} + 1;
  if (weights_.empty()) {
    return part_of(static_cast<std::size_t>((beyond * count_ - 1) / width), width);
  }
  // The first option whose end is beyond the offset, found without dividing.
  const std::uint64_t shared = width - count_;
  std::uint64_t before = 0;
  std::size_t option = 0;
  while (shared * (before + weights_[option]) < (offset - option) * total_) {
    before += weights_[option++];
  }
  return part(option, before, width);
}

void ChoiceWriter::write(const Options& options, std::size_t option) {
  const Options::Part part = options.part_of(option, interval_.width());
  interval_.keep(part.start, part.width);
}

const hf::Natural& ChoiceWriter::take_code() {
  interval_.take_code();
  return interval_.code();
}

std::size_t ChoiceReader::read(const Options& options) {
  const Options::Part part = options.part_at(fraction_.offset(), interval_.width());
  fraction_.enter(interval_, part.start, part.width);
  return part.option;
}

const hf::Natural& ChoiceReader::take_code() {
  interval_.take_code();
  return interval_.code();
}

}  // namespace lineup::message::language
