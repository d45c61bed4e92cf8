// What a file's name leads to.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace cli {

/// Where `path` leads through any links, also if nothing is there yet. It stops at a name such as
/// /dev/fd/3, which stands for an open file and not for that file's own name.
std::filesystem::path through_links(const std::string& path);

/// The number of this process's open file that `path` names, as /dev/stdin and /dev/fd/3 do.
std::optional<int> descriptor_named(const std::string& path);

/// The folder of the sample lists, beside an installed program or a built one; else empty.
std::string samples_folder();

}  // namespace cli
