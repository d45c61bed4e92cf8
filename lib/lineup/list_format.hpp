// How a list file is read and written.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lineup {

/// A list's layout. docs/lists.md describes each.
enum class Format { lines, sentence, csv, tsv, json, m3u, cards };

/// The name that `--format` takes; Format::sentence is "inline".
std::string_view format_name(Format format);
/// The format of that name. Throws Error (usage) for an unknown one.
Format parse_format(std::string_view name);

/// How to read a list. Whatever is left empty is recognised from the name and the content.
struct ReadOptions {
  std::string file_name{};  ///< Only its extension is used.
  std::optional<Format> format{};
  std::string encoding{};        ///< An iconv name.
  std::optional<bool> header{};  ///< Whether the first row or line stays in place.
  std::string column{};          ///< The table column that identity comes from.
};

/// How to write a list. By default it looks like the one that was read.
struct WriteOptions {
  std::string file_name{};                      ///< The name that the receiver will see, if any.
  std::optional<Format> format{};               ///< Another layout.
  std::optional<std::string> prose_template{};  ///< A text whose `{}` slots take the items.
};

/// How a list was read. All text is UTF-8.
struct ListSummary {
  Format format = Format::lines;
  std::string layout{};  ///< In words, such as "numbered lines".
  std::string encoding{};
  std::vector<std::string> fixed{};  ///< Titles, headers and the like, which stay in place.
  std::string first_item{};
  std::string last_item{};
};

}  // namespace lineup
