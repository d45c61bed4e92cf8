// The readings of a file: each of its texts in each layout, with each way to know its rows.
#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/container/unwrapper.hpp"
#include "lineup/reading/readings.hpp"
#include "lineup/reading/text_readings.hpp"

namespace lineup::reading {

class Reader final : public Readings {
 public:
  /// `bytes` must outlive this. Throws Error for a binary file, a bad encoding or a limit.
  Reader(std::string_view bytes, ReadOptions options);

  const Reading* next() override;
  Groups only_reading() override;
  [[nodiscard]] std::size_t owed_left() const override { return owed_left_; }
  std::vector<std::string_view> texts() override;
  [[nodiscard]] std::optional<Error> fault() const override;

  /// What was guessed about the bytes, such as the encoding.
  [[nodiscard]] std::vector<Notice> notices() const { return unwrapper_.notices(); }

 private:
  using Step = std::function<void()>;

  void plan(int rank, Step step);
  void open_text(std::size_t index, int rank);
  void read_flat(TextReadings& text, int rank, bool first);
  void read_cover(TextReadings& text, int rank);
  void read_other_layouts(TextReadings& text, const layout::Layout* done, int rank);
  void offer_rows(const TextReadings& text, const layout::Shared& document, int rank);
  void offer(const TextReadings& text, const layout::Shared& document,
             std::shared_ptr<const Texts> keys, bool owed);
  TextReadings& readings_of(const std::shared_ptr<const container::Text>& text);

  ReadOptions options_;
  container::Unwrapper unwrapper_;
  std::deque<TextReadings> texts_;
  std::multimap<int, Step> steps_;  // By rank; those of one rank in the order of their planning.
  std::deque<Reading> readings_;
  std::size_t given_ = 0;
  std::size_t owed_left_ = 0;
  std::optional<Error> cover_fault_;  // Of the file itself.
  std::optional<Error> flat_fault_;
};

}  // namespace lineup::reading
