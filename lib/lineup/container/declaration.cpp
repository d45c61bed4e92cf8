#include "lineup/container/declaration.hpp"

#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/container/html/tokens.hpp"

namespace lineup::container {

std::string declared_encoding(std::string_view bytes) {
  constexpr std::size_t most_declaration_bytes = 256;
  bytes.remove_prefix(std::min(bytes.find_first_not_of(" \t\r\n"), bytes.size()));
  if (!bytes.starts_with('<')) return {};
  std::string name;
  if (bytes.starts_with("<?xml")) {
    const std::string_view head = bytes.substr(0, most_declaration_bytes);
    name = markup::attribute_in(head.substr(0, head.find('>')), "encoding").value_or("");
  }
  if (name.empty()) name = markup::declared_charset(bytes);
  std::transform(name.begin(), name.end(), name.begin(), to_lower);
  if (is_listed(name, "iso-8859-1 latin1 us-ascii ascii")) return "windows-1252";
  // A declaration that reads as ASCII is in no wide encoding, whatever it says.
  const bool untrue = name.starts_with("utf") || name.starts_with("ucs") || name == "unicode";
  return untrue ? "" : name;
}

}  // namespace lineup::container
