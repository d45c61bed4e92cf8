// Page breaks, and the lines that every page repeats.
#include <algorithm>
#include <map>
#include <set>

#include "lineup/base/scan.hpp"
#include "lineup/base/span.hpp"
#include "lineup/container/print/print.hpp"
#include "lineup/container/shapes.hpp"
#include "lineup/identity/identity.hpp"

namespace lineup::container {
namespace {

using Page = std::vector<std::string_view>;

// A browser's header has a date and a title, and its footer an address and a number; a reader of
// PDF gives each a line.
constexpr std::size_t margin_lines = 4;
// A paragraph with fewer lines may be a title or a signature.
constexpr std::size_t body_lines = 3;

// As identities, with "#" for a number.
constexpr std::string_view page_labels =
    "page# page#of# page## p# "                   // English
    "seite# seite#von# "                          // German
    "page#sur# "                                  // French
    "pagina# pagina#de# pagina#di# pagina#van# "  // Spanish, Portuguese, Italian, Dutch
    "strona# strona#z# sida# sida#av# "           // Polish, Swedish
    "страница# страница#из# стр# стр#из# "        // Russian
    "第#页 第#页共#页 第#頁 #ヘーシ ##ヘーシ";    // Chinese, Japanese

// The identity of a line, with "#" for each number.
std::string pattern_of(std::string_view line) {
  std::string pattern;
  while (!line.empty()) {
    const std::size_t digit = std::min(line.find_first_of("0123456789"), line.size());
    append_identity(pattern, line.substr(0, digit));
    if (digit < line.size()) pattern += '#';
    line.remove_prefix(std::min(line.find_first_not_of("0123456789", digit), line.size()));
  }
  return pattern;
}

bool is_page_number(std::string_view line) {
  constexpr std::size_t longest = 40;
  line = trim(line);
  if (line.size() > longest) return false;
  const std::string pattern = pattern_of(line);
  return is_listed(pattern, page_labels) ||
         (pattern == "#" && line.starts_with('-') && line.ends_with('-'));
}

// Also a header or footer with the number at its right, as `pr` prints.
bool has_page_number(std::string_view line) {
  const std::size_t gap = trim_back(line).rfind("  ");
  return is_page_number(line) ||
         (gap != std::string_view::npos && is_page_number(line.substr(gap)));
}

std::vector<Page> split(std::string_view text) {
  std::vector<Page> pages;
  if (contains(text, "\f")) {
    while (!trim(text).empty()) {
      const std::size_t end = std::min(text.find('\f'), text.size());
      pages.push_back(lines_of(text.substr(0, end)));
      text.remove_prefix(std::min(end + 1, text.size()));
    }
    return pages;
  }
  const Page lines = lines_of(text);
  // A list may well have pages for its items.
  const auto numbers = std::count_if(lines.begin(), lines.end(), has_page_number);
  if (static_cast<std::size_t>(numbers) * shortest_list > lines.size()) return {lines};
  pages.emplace_back();
  for (const std::string_view line : lines) {
    pages.back().push_back(line);
    if (has_page_number(line)) pages.emplace_back();
  }
  return pages;
}

// The first and the last lines with words on a page.
std::set<std::size_t> margins_of(const Page& page) {
  std::vector<std::size_t> filled;
  for (std::size_t at = 0; at < page.size(); ++at) {
    if (!trim(page[at]).empty()) filled.push_back(at);
  }
  std::set<std::size_t> margins;
  for (std::size_t at = 0; at < filled.size(); ++at) {
    if (at < margin_lines || at + margin_lines >= filled.size()) margins.insert(filled[at]);
  }
  return margins;
}

// Tells the lines that stand in the margins of most pages, and hardly anywhere else.
class Furniture {
 public:
  explicit Furniture(const std::vector<Page>& pages) : pages_(pages.size()) {
    for (const Page& page : pages) {
      const std::set<std::size_t> margins = margins_of(page);
      std::set<std::string> seen;
      for (std::size_t at = 0; at < page.size(); ++at) {
        for (const std::string& form : {std::string(trim(page[at])), pattern_of(page[at])}) {
          Count& count = counts_[form];
          if (!margins.contains(at)) ++count.elsewhere;
          if (margins.contains(at) && seen.insert(form).second) ++count.pages;
        }
      }
    }
  }

  [[nodiscard]] bool has(std::string_view line) const {
    return is_page_number(line) || recurs(std::string(trim(line))) || recurs(pattern_of(line));
  }

 private:
  struct Count {
    std::size_t pages = 0;
    std::size_t elsewhere = 0;
  };

  [[nodiscard]] bool recurs(const std::string& form) const {
    const Count& count = counts_.at(form);
    // Even and odd pages may differ, and the first may have none.
    return count.elsewhere == 0 && count.pages >= 2 && count.pages * 2 + 1 >= pages_;
  }

  std::size_t pages_;
  std::map<std::string, Count> counts_;
};

// Furniture stands outside all else, so two items that are alike further in are safe.
std::string body_of(const Page& page, const Furniture& furniture) {
  const std::set<std::size_t> margins = margins_of(page);
  const auto is_outside = [&](std::size_t at) {
    return trim(page[at]).empty() || (margins.contains(at) && furniture.has(page[at]));
  };
  Range body{0, page.size()};
  while (body.size() > 0 && is_outside(body.begin)) ++body.begin;
  while (body.size() > 0 && is_outside(body.end - 1)) --body.end;
  std::string text;
  for (std::size_t at = body.begin; at < body.end; ++at) text.append(page[at]) += '\n';
  return text;
}

}  // namespace

std::vector<std::string> pages_of(std::string_view text) {
  const std::vector<Page> pages = split(text);
  if (pages.size() < 2 && !contains(text, "\f")) return {std::string(text)};
  const Furniture furniture(pages);
  std::vector<std::string> bodies;
  bodies.reserve(pages.size() + 1);
  for (const Page& page : pages) bodies.push_back(body_of(page, furniture));
  bodies.emplace_back();  // What follows the last break.
  return bodies;
}

std::string joined_pages(const std::vector<std::string>& pages) {
  if (pages.size() == 1) return pages[0];
  std::vector<std::string> paragraphs(1);
  for (const std::string& page : pages) {
    for (const std::string_view line : lines_of(page)) {
      if (!trim(line).empty()) {
        paragraphs.back().append(line) += '\n';
      } else if (!paragraphs.back().empty()) {
        paragraphs.emplace_back();
      }
    }
  }
  const auto is_body = [](const std::string& text) { return count_of(text, "\n") >= body_lines; };
  const auto first = std::find_if(paragraphs.begin(), paragraphs.end(), is_body);
  const auto end = std::find_if(paragraphs.rbegin(), paragraphs.rend(), is_body).base();
  std::string text;
  for (auto paragraph = paragraphs.begin(); paragraph != paragraphs.end(); ++paragraph) {
    const bool inside = paragraph > first && paragraph < end;
    text.append(inside || text.empty() ? "" : "\n").append(*paragraph);
  }
  return text;
}

}  // namespace lineup::container
