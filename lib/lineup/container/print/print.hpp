// What a terminal, a printer or a text filter does to a list, and how each step is undone.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lineup::container {

/// `bytes` with each character whole again that a filter split at the end of a line, if that makes
/// them UTF-8; else empty.
std::string with_whole_characters(std::string_view bytes);
/// Without a terminal's colours, the leftovers of markup and of an mbox, and a second encoding.
/// Numbers in keycaps become plain ones, and rules blank lines. Lines end in LF.
std::string tidied(std::string_view text);

/// With each bullet or number that has a line to itself put before its item, or else dropped.
std::string with_markers_in_place(std::string_view text);
/// The bare items of a list whose bullets or numbers a scanner has misread; else empty.
std::string without_misread_markers(std::string_view text);

/// The pages of `text`, without their headers, footers and numbers. They end at form feeds, or else
/// at lines such as "Page 2 of 3".
std::vector<std::string> pages_of(std::string_view text);
/// One text again, without the blank lines that the pages and their columns have put into it.
std::string joined_pages(const std::vector<std::string>& pages);

enum class Direction { down, across };
/// A page with two to six columns side by side as one column; any other page as it is.
std::string in_one_column(std::string_view page, Direction direction);

/// The ways to join the lines of wrapped items, likeliest first; none if no item looks wrapped.
/// `typeset` says that the text comes from pages, where any long item was wrapped.
std::vector<std::string> unwrapped(std::string_view text, bool typeset);

/// The ways to give each item a line again, where they were run into a paragraph.
std::vector<std::string> run_apart(std::string_view text);

/// The columns that a terminal gives `text`.
std::size_t width_of(std::string_view text);

}  // namespace lineup::container
