// The readings of a file in one edition: each of its texts in each layout, with each way to know
// its rows.
#pragma once

#include <cstddef>
#include <deque>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "lineup/container/unwrapper.hpp"
#include "lineup/layout/rows/row_keys.hpp"
#include "lineup/receive/readings.hpp"
#include "lineup/receive/text_readings.hpp"

namespace lineup::receive {

class Reader final : public Readings {
 public:
  /// `bytes` must outlive this. Throws Error for a binary file, a bad encoding or a limit.
  Reader(std::string_view bytes, ReadOptions options, const Edition& edition = Edition::released());

  const Reading* next() override;
  Groups only_reading() override;
  [[nodiscard]] std::size_t release_1_readings_left() const override {
    return release_1_readings_left_;
  }
  std::vector<std::string_view> texts() override;
  [[nodiscard]] std::optional<Error> fault() const override;
  [[nodiscard]] std::vector<container::Unread> unread() const override;
  /// Opens every container.
  std::vector<std::shared_ptr<const container::Text>> all_texts();

  /// What was guessed about the bytes, such as the encoding.
  [[nodiscard]] std::vector<Notice> notices() const { return unwrapper_.notices(); }

 private:
  // A text of the file whose steps are planned.
  struct OpenedText {
    TextReadings* text;
    std::size_t index;
    int rank;
    std::size_t readings_before;
    bool next_is_open = false;
  };

  // The steps. Each may offer readings, and plan further steps.
  struct OpenText {
    std::size_t index;
  };
  struct ReadCover {
    OpenedText* opened;
  };
  struct OpenNextFile {
    OpenedText* opened;
  };
  struct FinishText {
    OpenedText* opened;
  };
  struct ReadFlat {
    TextReadings* text;
    bool first;
  };
  struct ReadOtherLayouts {
    TextReadings* text;
    const layout::Layout* done;
  };
  struct MergeGroups {
    const TextReadings* text;
    layout::DocumentPtr document;
  };
  struct OfferRows {
    const TextReadings* text;
    layout::DocumentPtr document;
  };
  struct FindRowKeys {
    const TextReadings* text;
    layout::DocumentPtr document;
    layout::KeyFinder find;
  };
  using Step = std::variant<OpenText, ReadCover, OpenNextFile, FinishText, ReadFlat,
                            ReadOtherLayouts, MergeGroups, OfferRows, FindRowKeys>;

  void plan(int rank, Step step);
  void take(const OpenText& step, int rank);
  void take(const ReadCover& step, int rank);
  void take(const OpenNextFile& step, int rank);
  void take(const FinishText& step, int rank);
  void take(const ReadFlat& step, int rank);
  void take(const ReadOtherLayouts& step, int rank);
  void take(const MergeGroups& step, int rank);
  void take(const OfferRows& step, int rank);
  void take(const FindRowKeys& step, int rank);
  void note_fault(const container::Text& text, const Error& fault);
  void offer(const TextReadings& text, const layout::DocumentPtr& document,
             std::shared_ptr<const Texts> keys, bool tried_by_release_1);
  TextReadings& readings_of(const std::shared_ptr<const container::Text>& text);

  ReadOptions options_;
  container::Unwrapper unwrapper_;
  std::deque<TextReadings> texts_;
  std::deque<OpenedText> opened_;
  std::multimap<int, Step> steps_;  // By rank; those of one rank in the order of their planning.
  std::deque<Reading> readings_;
  std::set<const TextReadings*> trusted_texts_;
  std::set<layout::DocumentPtr> covers_;
  std::vector<container::Unread> unparsed_;  // The texts at whose syntax or size a layout stopped.
  std::size_t given_ = 0;
  std::size_t release_1_readings_left_ = 0;
  std::size_t row_keys_left_ = std::numeric_limits<std::size_t>::max();
  std::optional<Error> cover_fault_;  // Of the file itself.
  std::optional<Error> flat_fault_;
};

}  // namespace lineup::receive
