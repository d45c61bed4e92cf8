// Choices among several options, on the text method's arithmetic coder.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "hf/natural.hpp"
#include "lineup/message/text/interval.hpp"

namespace lineup::message::language {

/// Fewer than 2^24 options, each with a weight. The weights add up to between 1 and 2^32.
class Options {
 public:
  /// `weights` must outlive this.
  explicit Options(std::span<const std::uint32_t> weights);
  /// Options of equal weight.
  explicit Options(std::size_t count) : count_(count), total_(count) {}

  /// A stretch of an interval. No option's is empty.
  struct Part {
    std::size_t option;
    std::uint32_t start, width;
  };
  Part part_of(std::size_t option, std::uint32_t width) const;
  Part part_at(std::uint32_t offset, std::uint32_t width) const;

 private:
  Part part(std::size_t option, std::uint64_t weight_before, std::uint32_t width) const;

  std::span<const std::uint32_t> weights_;
  std::size_t count_;
  std::uint64_t total_;
};

/// Turns choices into a natural.
class ChoiceWriter {
 public:
  void write(const Options& options, std::size_t option);
  /// Gives the natural of the choices so far, which is greater than any before.
  const hf::Natural& take_code();

 private:
  text::Interval interval_;
};

/// Turns a natural into choices.
class ChoiceReader {
 public:
  /// `code` is positive, and must outlive this.
  explicit ChoiceReader(const hf::Natural& code) : fraction_(code) {}

  std::size_t read(const Options& options);
  /// What ChoiceWriter::take_code() gave at this point.
  const hf::Natural& take_code();

 private:
  text::Interval interval_;
  text::Fraction fraction_;
};

}  // namespace lineup::message::language
