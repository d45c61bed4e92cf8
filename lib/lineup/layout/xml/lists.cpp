// Which repeated elements are records. What is in doubt is a field, and stays.
#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "lineup/base/hash.hpp"
#include "lineup/base/scan.hpp"
#include "lineup/container/xml/parser.hpp"
#include "lineup/layout/words/nodes.hpp"
#include "lineup/layout/xml/elements.hpp"

namespace lineup::layout::xml {
namespace {

using container::xml::local_part;
using nodes::Index;
using nodes::List;
using nodes::NameTest;
using nodes::Nodes;
using nodes::Shape;

// A field seldom repeats this often.
constexpr std::size_t long_list = 8;

struct OrderedKind {
  std::string_view parts;
  std::string_view roots;
  std::string_view namespaces;  // A part of each address.
};
constexpr auto ordered_kinds = std::to_array<OrderedKind>({
    {"the shapes of a drawing", "svg vector mxfile mxGraphModel COLLADA X3D", ""},
    {"the rules of a stylesheet", "stylesheet transform", "/XSL/ purl.org/net/xbiblio/csl"},
    {"the parts of a schema", "schema grammar definitions", "relaxng.org"},
    {"the steps of a build", "project Project", ""},
    {"the keys and values of a property list", "plist", ""},
    {"the parts of a screen's layout", "ui interface", "/winfx/ javafx.com android.com/apk/res"},
    {"the parts of a score, a formula or a film", "score-partwise score-timewise math smil tt MPD",
     ""},
    {"the rules of a configuration", "fontconfig busconfig policymap", ""},
    {"the parts of a running document", "TEI FictionBook refentry bookmap ncx",
     "docbook.org openxmlformats.org microsoft.com/office/word microsoft-com:office:spreadsheet "
     "oasis:names:tc:opendocument idpf.org/2007/opf"},
});
// These are running documents if they have paragraphs.
constexpr std::string_view document_roots =
    "article book chapter section sect1 part set appendix preface document doc topic concept task "
    "reference page rfc spec manual";
constexpr std::string_view paragraphs = "p para simpara paragraph";

// The records of XSPF, OPML, GPX, feeds, sitemaps, KML and XBEL, which are records at any depth.
constexpr std::string_view known_records =
    "track outline wpt url sitemap Placemark Folder bookmark folder";
// All that is inside these has its place.
constexpr std::string_view ordered_inside =
    "svg math trk rte Track MultiTrack Tour LineString LinearRing Polygon Seq dict style";
// These repeat inside one record, however often.
constexpr std::string_view repeated_fields =
    "category link tag keyword meta subject Data SimpleData";

std::string lower_case(std::string_view name) {
  std::string lower(local_part(name));
  std::transform(lower.begin(), lower.end(), lower.begin(), to_lower);
  return lower;
}

// As "songs", "entries" or "songList" are of their members.
bool is_plural_of(std::string_view list, std::string_view member) {
  std::string stem = lower_case(member);
  if (stem.size() > 3 && stem.back() == 'y') stem.pop_back();
  const std::string whole = lower_case(list);
  return stem.size() > 1 && whole.size() > local_part(member).size() && whole.starts_with(stem);
}

class Finder {
 public:
  explicit Finder(const Nodes& nodes)
      : nodes_(&nodes),
        is_ordered_list_(nodes, words::ordered_lists, NameTest::Part::last_word),
        is_ordered_element_(nodes, words::ordered_elements, NameTest::Part::last_word),
        is_coordinate_(nodes, words::coordinates, NameTest::Part::whole) {}

  std::vector<List> find(bool all_ordered) {
    const Nodes& nodes = *nodes_;
    std::vector<Repeat> repeats;
    Index ordered_until = all_ordered ? nodes.size() : 0;
    for (Index parent = 1; parent < nodes.size(); ++parent) {
      if (nodes[parent].shape != Shape::element) continue;
      if (parent >= ordered_until && is_ordered_inside(parent)) ordered_until = nodes[parent].end;
      add_repeats(parent, parent < ordered_until, repeats);
    }
    mark_parallel(repeats);
    std::vector<List> lists;
    std::vector<bool> in_record(nodes.size());
    for (const Repeat& repeat : repeats) {
      const List& list = repeat.list;
      const bool inner = in_record[repeat.parent];
      if (!list.ordered && !are_records(repeat, inner)) continue;
      // The paragraphs of a feed's entry are no reason to refuse the feed.
      if (inner && list.ordered && is_listed(name(list.first), paragraphs)) continue;
      lists.push_back(list);
      if (!inner && !list.ordered) {
        std::fill(in_record.begin() + list.first, in_record.begin() + list.end, true);
      }
    }
    return lists;
  }

 private:
  // What is known of all the elements of one name under parents of one name.
  struct Kind {
    std::size_t longest = 0;
    bool known = false;
    bool plural = false;
    bool field = false;
    bool has_fields = false;
    bool has_attributes = false;
  };
  struct Repeat {
    List list;
    Index parent;
    const Kind* kind;
    bool alone;  // The parent has no other elements.
  };

  [[nodiscard]] std::string_view name(Index node) const { return local_part(nodes_->name(node)); }

  [[nodiscard]] bool is_ordered_inside(Index parent) const {
    return is_listed(name(parent), ordered_inside) ||
           (parent != 1 && nodes_->children(parent).count([&](Index child) {
             return (*nodes_)[child].shape != Shape::attribute &&
                    is_listed(name(child), paragraphs);
           }) > 0);
  }

  void add_repeats(Index parent, bool ordered, std::vector<Repeat>& repeats) {
    const Nodes& nodes = *nodes_;
    Index content = parent + 1;
    while (nodes[content].shape == Shape::attribute) ++content;
    for (Index first = content, end = first; first < nodes[parent].end; first = end) {
      std::size_t size = 0;
      for (; end < nodes[parent].end && nodes[end].name == nodes[first].name; ++size) {
        end = nodes[end].end;
      }
      if (size < 2) continue;
      List list{first, end, hash_text(nodes.name(first)), first};
      const Kind& kind = learn(parent, list, size);
      list.ordered = ordered || means_order(parent, list, kind);
      repeats.push_back({list, parent, &kind, first == content && end == nodes[parent].end});
    }
  }

  // Lists of bare values that stand side by side, with one length and different names, are the
  // columns of a table.
  void mark_parallel(std::vector<Repeat>& repeats) const {
    const Nodes& nodes = *nodes_;
    std::vector<Index> parents(nodes.size());
    for (Index node = 0; node < nodes.size(); ++node) {
      for (const Index child : nodes.children(node)) parents[child] = node;
    }
    std::map<std::pair<Index, Index>, std::vector<List*>> alike;
    for (Repeat& repeat : repeats) {
      if (repeat.kind->has_attributes) continue;
      const Index holder = repeat.alone ? parents[repeat.parent] : repeat.parent;
      alike[{holder, repeat.list.end - repeat.list.first}].push_back(&repeat.list);
    }
    for (const auto& [place, lists] : alike) {
      const std::uint64_t kind = lists[0]->kind;
      const auto differs = [&](const List* list) { return list->kind != kind; };
      if (std::none_of(lists.begin(), lists.end(), differs)) continue;
      for (List* list : lists) list->ordered = true;
    }
  }

  const Kind& learn(Index parent, const List& list, std::size_t size) {
    const Nodes& nodes = *nodes_;
    Kind& kind = kinds_[{nodes[parent].name, nodes[list.first].name}];
    if (kind.longest == 0) {
      kind.known = is_listed(name(list.first), known_records);
      kind.plural = is_plural_of(name(parent), name(list.first));
      kind.field = is_listed(name(list.first), repeated_fields);
    }
    kind.longest = std::max(kind.longest, size);
    for (const Index node : nodes.between(list.first, list.end)) {
      kind.has_fields = kind.has_fields || nodes[node].shape == Shape::element;
      kind.has_attributes = kind.has_attributes || !nodes.children(node).empty();
    }
    return kind;
  }

  bool means_order(Index parent, const List& list, const Kind& kind) {
    const Nodes& nodes = *nodes_;
    if (name(list.first) == "wpt") return false;
    // A file of <authors> is a directory, while those of one book are in their order.
    const bool directory = parent == 1 && is_listed(lower_case(name(list.first)), "author creator");
    if (directory && kind.plural) return false;
    if (is_ordered_list_(parent) || is_ordered_element_(list.first)) return true;
    const nodes::Siblings members = nodes.between(list.first, list.end);
    return members.count([&](Index node) {
      const bool reading = parent != 1 && nodes[node].is_number && nodes.children(node).empty();
      return !reading && !is_point(nodes, node, is_coordinate_);
    }) == 0;
  }

  static bool are_records(const Repeat& repeat, bool inner) {
    const Kind& kind = *repeat.kind;
    if (kind.known && kind.has_attributes) return true;
    if (inner) {
      return !kind.field && (kind.plural || (kind.longest >= long_list && kind.has_attributes));
    }
    if (kind.field && !repeat.alone) return kind.has_fields && kind.longest >= long_list;
    return kind.plural || kind.longest >= long_list || kind.has_fields ||
           (repeat.parent == 1 && (repeat.alone || kind.has_attributes));
  }

  const Nodes* nodes_;
  NameTest is_ordered_list_;
  NameTest is_ordered_element_;
  NameTest is_coordinate_;
  std::map<std::pair<nodes::Name, nodes::Name>, Kind> kinds_;
};

bool has_any(std::string_view namespaces, std::string_view parts) {
  while (!parts.empty()) {
    if (contains(namespaces, take_word(parts))) return true;
  }
  return false;
}

// OPML holds lists of feeds, plain lists, and also texts, whose outlines are sentences.
bool is_outline_of_text(const Nodes& nodes) {
  constexpr std::size_t fewest_words = 6;
  std::size_t outlines = 0;
  std::size_t sentences = 0;
  for (Index node = 1; node < nodes.size(); ++node) {
    if (nodes.name(node) == "xmlUrl" || nodes.name(node) == "url") return false;
    if (nodes.name(node) != "text") continue;
    const std::string_view text = trim(nodes.value(node));
    const bool spaced = words_of(text, fewest_words).size() == fewest_words;
    ++outlines;
    sentences += (spaced && is_any_of(text.back(), ".!?:")) || text.ends_with("。") ? 1 : 0;
  }
  return 4 * sentences > outlines;
}

}  // namespace

std::string_view ordered_kind(const Nodes& nodes, std::string_view namespaces) {
  const std::string_view root = local_part(nodes.name(1));
  for (Index node = 1; node < nodes.size(); ++node) {
    if (local_part(nodes.name(node)) == "SignedInfo") return "the parts of a signed document";
  }
  if (root == "opml" && is_outline_of_text(nodes)) return ordered_kinds.back().parts;
  // These declare the namespaces of others without being of their kind.
  if (is_listed(root, "resources rss feed")) return {};
  for (const OrderedKind& kind : ordered_kinds) {
    if (is_listed(root, kind.roots) || has_any(namespaces, kind.namespaces)) return kind.parts;
  }
  for (Index node = is_listed(root, document_roots) ? 1 : nodes.size(); node < nodes.size();
       ++node) {
    if (is_listed(local_part(nodes.name(node)), paragraphs)) return ordered_kinds.back().parts;
  }
  return {};
}

std::vector<List> lists_of(const Nodes& nodes, bool all_ordered) {
  return Finder(nodes).find(all_ordered);
}

}  // namespace lineup::layout::xml
