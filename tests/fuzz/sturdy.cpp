// The sturdy search on any lines, and on a sturdy list of them with any edits.
#include <algorithm>
#include <string>
#include <vector>

#include "lineup/identity/items.hpp"
#include "lineup/lineup.hpp"
#include "lineup/scheme/scheme.hpp"
#include "target.hpp"

namespace {

using Lines = std::vector<std::string>;

Lines lines_of(std::string_view text) {
  Lines lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
    lines.emplace_back(text.substr(0, end));
    text.remove_prefix(end);
  }
  return lines;
}

// Each three bytes of `script` drop, copy, move or misspell an item, or cut the list there.
void edit(Lines& list, std::string_view script) {
  for (; script.size() >= 3 && !list.empty(); script.remove_prefix(3)) {
    const auto place = [&](std::size_t at) {
      const std::size_t index = static_cast<unsigned char>(script[at]) * list.size() / 256;
      return list.begin() + static_cast<std::ptrdiff_t>(index);
    };
    const auto from = place(1);
    const auto to = place(2);
    const unsigned kind = static_cast<unsigned char>(script[0]) % 5U;
    if (kind == 0) list.erase(from);
    if (kind == 1) list.insert(to, std::string(*from));
    if (kind == 2) std::iter_swap(from, to);
    if (kind == 3) *from += 'x';
    if (kind == 4) std::rotate(list.begin(), from, list.end());
  }
}

}  // namespace

void fuzz(std::string_view input) {
  const unsigned choice = take_choice(input);
  const std::string_view script = input.substr(0, std::min<std::size_t>(input.find('\n'), 90));
  const Lines items = lines_of(input.substr(0, 20'000));
  lineup::Options options{.key = lineup::Key::from_key_file(std::string(64, '1')),
                          .mode = lineup::Mode::sturdy};
  const auto search = [&](const Lines& list) {
    return lineup::scheme::sturdy().reveal(lineup::Groups(lineup::to_texts(list)), options);
  };
  if ((choice & 1) != 0) {
    require(!search(items), "lines with nothing hidden give no message");
    return;
  }
  const std::string message(input.substr(0, choice >> 3));
  if ((choice & 2) != 0 && items.size() > 8) {
    options.groups = {4, static_cast<std::uint32_t>(items.size() - 4)};
  }
  Lines list = lineup::hide(items, message, options);
  require(std::is_permutation(list.begin(), list.end(), items.begin(), items.end()),
          "the items stay the same");
  if ((choice & 4) != 0) std::reverse(list.begin(), list.end());
  edit(list, script);
  const auto found = search(list);
  require(!found || found->message == message, "an edited list gives its message or none");
}
