// Turns word statistics into masses for the two sides of each fork.
#pragma once

#include <array>
#include <cstdint>

#include "lineup/message/text/model.hpp"
#include "lineup/message/text/words.hpp"

namespace lineup::message::text {

/// The word models: no context, one word, two words, and two words read across a pause.
inline constexpr unsigned word_model_count = 4;
using Masses = std::array<std::uint64_t, word_model_count>;

/// The known words that the decisions so far leave open. The trie is in the order of the ranks,
/// so they are one run of its nodes, and one run of each context's entries.
class Outlook {
 public:
  /// `model` must outlive the outlook.
  explicit Outlook(const Model& model);

  /// Opens every word that starts as the word so far does.
  void open(const WordState& words);
  /// Once a word symbol's last fork is settled, goes on to the next symbol. Gives its node.
  Word descend();

  /// Parts the open words by whether their next symbol's rank is below `rank`. The end of a word
  /// counts as rank 0. Gives the masses on the left and on the right.
  std::array<Masses, 2> split(unsigned rank);
  /// Leaves open one side of the last split.
  void keep(bool right);

 private:
  /// A way to go on: to end the word, or to a child in the trie.
  struct Branch {
    unsigned rank;
    Word first_node;
    std::uint64_t mass_before;  ///< Of the earlier branches, with no context.
  };
  /// Some of the branches, and their entries in the contexts of one word and of two, and in those
  /// across a pause.
  struct Span {
    unsigned first = 0;
    unsigned last = 0;
    std::array<Followers, 4> followers;
  };

  void list_branches(Word node);
  Masses masses(const Span& span) const;

  const Model& model_;
  Followers after_edge_;
  bool paused_ = false;
  std::array<Branch, 39> branches_{};  // The end, 37 word symbols, and a mark after the last.
  Span open_;
  unsigned middle_ = 0;  ///< The first branch on the right of the last split.
  Span left_;            ///< Set only if both sides have a branch.
  Span right_;
};

}  // namespace lineup::message::text
