// The one interface of all layouts: where a text's items stand, and what they say.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/list/texts.hpp"
#include "lineup/list_format.hpp"

namespace lineup::list {

/// A range of a text's bytes. 32 bits do, since max_list_bytes at most triples in UTF-8.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] std::string_view of(std::string_view text) const {
    return text.substr(begin, end - begin);
  }
};
/// The range of `part`, which is a view into `text`.
Span span_in(std::string_view text, std::string_view part);

using Cells = std::vector<std::string>;

/// A text cut into pieces that move and gaps that stay.
struct Layout {
  Format format = Format::lines;
  std::string name{};  ///< In words.
  std::string_view text{};
  std::shared_ptr<const std::string> own_text{};  ///< Holds `text` where that is not the file's.
  std::vector<Span> slots{};                      ///< The pieces, ascending.
  Texts items{};                                  ///< What each piece says.
  std::vector<std::string> warnings{};  ///< How moving the pieces may change what the text means.

  Cells columns{};                                 ///< The names of a record's fields, if known.
  std::function<Cells(std::string_view)> cells{};  ///< The fields of a piece that is a record.

  /// Makes room for about `count` items.
  void reserve(std::size_t count);
  /// Adds an item after the others. Throws Error beyond max_items.
  void add(Span slot, std::string_view item);
  [[nodiscard]] std::string_view piece(std::size_t index) const { return slots[index].of(text); }
  /// The text with piece order[i] in slot i, and without the slots that are left over.
  [[nodiscard]] std::string rearranged(std::span<const std::uint32_t> order) const;
  /// The words that stay in place: titles, headers, greetings and the like.
  [[nodiscard]] std::vector<std::string> fixed_lines() const;
};

[[noreturn]] void throw_too_many_items();

/// One way to read a text, worked out on demand.
struct Candidate {
  int doubt = 0;  ///< 0 for the likeliest; about 30 for one guess that nothing speaks for.
  std::function<Layout()> read;
};

/// What one layout makes of a text.
struct Proposal {
  bool convincing = false;  ///< Whether the content alone shows that it has this layout.
  bool certain = false;     ///< Whether it shows so clearly that no other needs a look.
  std::size_t size = 0;     ///< Roughly how many items it has.
  std::vector<Candidate> candidates{};
};

/// The likeliest of its readings; one without items if it has none.
Layout best_reading(const Proposal& proposal);

Proposal propose_lines(std::string_view text, const ReadOptions& options);
Proposal propose_sentence(std::string_view text);
Proposal propose_cards(std::string_view text, bool declared);
/// `declared` says that an option or the file's name gives this layout, so a fault in it is an
/// Error rather than a sign of another one.
Proposal propose_table(std::string_view text, const ReadOptions& options, bool declared);
Proposal propose_json(std::string_view text, const ReadOptions& options, bool declared);
Proposal propose_playlist(std::string_view text, bool declared);

}  // namespace lineup::list
