#include "lineup/limits.hpp"

#include "lineup/base/wording.hpp"

namespace lineup {

Error over_limit(std::string_view what, std::size_t limit, std::string_view units,
                 std::string_view hint) {
  constexpr std::size_t mebibyte = std::size_t{1} << 20;
  constexpr std::size_t million = 1'000'000;
  std::string amount = with_commas(limit) + " " + std::string(units);
  if (units == "bytes" && limit % mebibyte == 0) {
    amount = std::to_string(limit / mebibyte) + " MiB";
  } else if (limit % million == 0) {
    amount = std::to_string(limit / million) + " million " + std::string(units);
  }
  return {Cause::limit, std::string(what) + " passes the limit of " + amount, std::string(hint)};
}

}  // namespace lineup
