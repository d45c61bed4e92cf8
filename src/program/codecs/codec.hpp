// The bijections of lib/hf, under their names on the command line.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "hf/natural.hpp"
#include "hf/tree.hpp"

namespace cli {

/// What --size gives.
using Size = std::optional<std::size_t>;

/// It has either the two functions for lists, or the two for trees.
struct Codec {
  enum class SizeUse { none, optional, needed_to_unrank };

  std::string_view name;
  std::string_view summary;  ///< For help.
  std::string_view domain;   ///< What rank takes, with an example, for hints.
  SizeUse size_use = SizeUse::none;

  std::function<std::string(const hf::Natural&, Size)> unrank_list{};
  std::function<hf::Natural(std::string_view, Size)> rank_list{};
  hf::Tree (*unrank_tree)(const hf::Natural&, const hf::Natural& ulimit) = nullptr;
  hf::Natural (*rank_tree)(const hf::Tree&, const hf::Natural& ulimit) = nullptr;

  [[nodiscard]] bool gives_trees() const { return unrank_tree != nullptr; }
};

const std::vector<Codec>& all_codecs();

}  // namespace cli
