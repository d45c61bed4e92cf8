// The law of a layout with a parser: hide may refuse a result, but what it lets out reads back.
#pragma once

#include <algorithm>
#include <optional>

#include "lineup/layout/rearrange.hpp"
#include "lineup/send/read_back.hpp"
#include "lineup/send/writer.hpp"
#include "target.hpp"

/// Reads `input` in `format`, and turns each group upside down.
inline void check_reversal(std::string_view input, lineup::Format format) {
  using namespace lineup;
  const ReadOptions options{.format = format, .whole_rows = true};
  const send::Cover cover(input, options);
  const layout::Document& document = cover.document();
  Order order = unchanged_order(document.slots.size());
  require(layout::rearranged(document, order) == document.text,
          "nothing changes where nothing moves");
  if (!has_turn(input, 32)) return;  // Reading back may take every reading of the result.
  for (const Range& group : cover.groups().ranges()) {
    std::reverse(order.begin() + group.begin, order.begin() + group.end);
  }
  send::check_writable(cover);
  const std::string bytes = send::write(cover, order);
  if (const auto fault = send::read_back(cover, order, bytes).fault) throw Error(*fault);
  // Which rows of a CSV file are headings is a guess, and a receiver may need another one.
  if (format == Format::csv || format == Format::tsv) return;
  const auto read_again = [&] {
    try {
      return send::Cover(bytes, options).document().tree;
    } catch (const Error&) {
      return std::optional<std::uint64_t>();
    }
  };
  require(read_again() == document.tree, "the result has the same tree");
}
