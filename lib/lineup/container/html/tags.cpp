#include "lineup/container/html/tags.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "lineup/base/ascii.hpp"

namespace lineup::container::markup {
namespace {

constexpr std::string_view all_names =
    "a address applet area article aside b base basefont bgsound big blockquote body br "
    "button caption center code col colgroup datalist dd details dialog dir div dl dt em "
    "embed fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head "
    "header hgroup hr html i iframe img input keygen label li link listing main marquee math "
    "menu meta nav nobr noembed noframes noscript object ol optgroup option p param plaintext "
    "pre rp rt s script search section select small source span strike strong style sub "
    "summary sup svg table tbody td template textarea tfoot th thead title tr track tt u ul "
    "wbr xmp";

struct Members {
  Trait trait;
  std::string_view names;
};
constexpr auto members = std::to_array<Members>({
    {special,
     "address applet area article aside base basefont bgsound blockquote body br button "
     "caption center col colgroup dd details dir div dl dt embed fieldset figcaption figure "
     "footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe img input "
     "keygen li link listing main marquee menu meta nav noembed noframes noscript object ol p "
     "param plaintext pre script search section select source style summary table tbody td "
     "template textarea tfoot th thead title tr track ul wbr xmp"},
    {block,
     "address article aside blockquote center dd details dialog dir div dl dt fieldset "
     "figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu "
     "nav ol p plaintext pre search section summary table ul xmp"},
    {childless,
     "area base basefont bgsound body br col embed frame head hr html img input keygen link "
     "meta param source track wbr"},
    {raw, "iframe noembed noframes plaintext script style textarea title xmp"},
    {formatting, "a b big code em font i nobr s small strike strong tt u"},
    {may_omit_end, "caption colgroup dd dt li optgroup option p rp rt tbody td tfoot th thead tr"},
    {scope, "applet caption marquee object table td template th"},
    {table_part, "caption colgroup tbody td tfoot th thead tr"},
    {heading, "h1 h2 h3 h4 h5 h6"},
    {list, "dir menu ol ul"},
    {unseen, "iframe noembed noframes rp script style svg template title"},
    {foreign, "math svg"},
    {preformatted, "listing plaintext pre textarea xmp"},
});

constexpr std::string_view take_name(std::string_view& names) {
  const std::string_view name = names.substr(0, names.find(' '));
  names.remove_prefix(std::min(name.size() + 1, names.size()));
  return name;
}

constexpr auto names = [] {
  std::array<std::string_view, static_cast<std::size_t>(Tag::other)> table{};
  std::string_view rest = all_names;
  for (std::string_view& name : table) name = take_name(rest);
  return table;
}();

constexpr std::size_t index_of(std::string_view name) {
  const auto* found = std::lower_bound(names.begin(), names.end(), name);
  return found != names.end() && *found == name ? found - names.begin() : names.size();
}
static_assert(index_of("xmp") == static_cast<std::size_t>(Tag::xmp));

constexpr auto traits_of = [] {
  std::array<std::uint16_t, static_cast<std::size_t>(Tag::root) + 1> table{};
  for (Members some : members) {
    while (!some.names.empty()) table[index_of(take_name(some.names))] |= some.trait;
  }
  table.back() = special | scope;
  return table;
}();
static_assert(traits_of[names.size()] == 0, "each member has a Tag");

}  // namespace

Tag tag_named(std::string_view name) {
  std::array<char, std::string_view("blockquote").size()> lower{};
  if (name.size() > lower.size()) return Tag::other;
  std::transform(name.begin(), name.end(), lower.begin(), to_lower);
  return static_cast<Tag>(index_of({lower.data(), name.size()}));
}

bool has(Tag tag, unsigned traits) {
  return (traits_of[static_cast<std::size_t>(tag)] & traits) != 0;
}

bool same_name(std::string_view first, std::string_view second) {
  return std::equal(first.begin(), first.end(), second.begin(), second.end(),
                    [](char a, char b) { return to_lower(a) == to_lower(b); });
}

}  // namespace lineup::container::markup
