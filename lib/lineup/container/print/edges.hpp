// How the items of one list begin and end, learnt from the line breaks that are surely theirs.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "lineup/container/shapes.hpp"

namespace lineup::container {

/// Its answers are natural logarithms of odds, and above 0 speak for a break inside an item.
class Edges {
 public:
  /// Notes the words of a line, which must outlive this, and whether an item surely begins or ends
  /// with it.
  void learn(std::string_view line, bool begins, bool ends);

  /// What the start of the line after a break says.
  [[nodiscard]] double of_start(std::string_view next) const;
  /// What the end of the line before it says, and the two lines together.
  [[nodiscard]] double of_end(std::string_view line, std::string_view next) const;

 private:
  // The words that were seen in one kind of place.
  class Lexicon {
   public:
    void add(std::string_view word, std::size_t kind);
    [[nodiscard]] double chance_of(std::string_view word, std::size_t kind) const;

   private:
    std::map<std::string_view, double> words_;
    std::array<double, initial_count> kinds_{};
    double total_ = 0;
  };

  static constexpr auto dividers = std::to_array<std::string_view>({" - ", " – ", ", ", ": "});

  Lexicon first_;
  Lexicon not_first_;
  Lexicon last_;
  Lexicon not_last_;
  std::set<std::pair<std::string_view, std::string_view>> neighbours_;
  std::size_t beginnings_ = 0;
  std::array<std::size_t, dividers.size()> divided_{};  // How many of those lines have each.
};

/// Takes the first word off `line`. A character of a script without spaces is a word by itself.
std::string_view take_unit(std::string_view& line);

}  // namespace lineup::container
