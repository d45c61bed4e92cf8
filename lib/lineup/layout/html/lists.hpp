// The lists, choices and tables of an HTML page.
#pragma once

#include <memory>
#include <vector>

#include "lineup/layout/html/siblings.hpp"

namespace lineup::layout::html {

/// An entry for each item, term or option among the children of `parent`, in turn.
std::vector<markup::Entry> entries_in(const Page& page, NodeId parent);

/// Adds the rows of a table that holds data. The builder's table keeps the page.
void add_table(Builder& builder, const std::shared_ptr<const Page>& page, NodeId table,
               const ReadOptions& options);

/// Adds the runs of lines that are set apart only by `<br>`, `<p>` or `<div>`, and that are long
/// and plain enough to be lists. Returns the place of each line that moves.
std::vector<Span> add_bare_lines(Builder& builder, const Page& page);

}  // namespace lineup::layout::html
