// The encoding that a file of markup declares for itself.
#pragma once

#include <string>
#include <string_view>

namespace lineup::container {

/// The name in an XML declaration or an HTML `<meta>` near the start of `bytes`, or else nothing.
/// As in a browser, Latin-1 and ASCII stand for Windows-1252.
std::string declared_encoding(std::string_view bytes);

}  // namespace lineup::container
