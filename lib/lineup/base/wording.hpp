// The phrases that errors and notices share.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lineup {

/// "10,000"
std::string with_commas(std::size_t number);
/// "1 item", "2 items"
std::string counted(std::size_t count, std::string_view noun);
/// "line 3, column 14"
std::string position_in(std::string_view text, std::size_t offset);
/// `text` in quotation marks, cut short if it is long.
std::string in_quotes(std::string_view text);

}  // namespace lineup
