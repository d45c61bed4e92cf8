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
  if (!has_turn(input, 16)) return;  // Reading back may take every reading of the result.
  for (const Range& group : cover.groups().ranges()) {
    std::reverse(order.begin() + group.begin, order.begin() + group.end);
  }
  send::check_writable(cover);
  const std::string bytes = send::write(cover, order);
  if (const auto fault = send::read_back(cover, order, bytes).fault) throw Error(*fault);
  const auto has_tree = [&](std::optional<bool> header) {
    ReadOptions again = options;
    again.header = header;
    try {
      return send::Cover(bytes, again).document().tree == document.tree;
    } catch (const Error&) {
      return !document.tree;
    }
  };
  // The row that comes to the top may look like a header. A receiver tries it as an item too.
  require(has_tree(std::nullopt) || (!document.tables.empty() && has_tree(false)),
          "the result has the same tree");
}
