// Which sequences and mappings are lists, and which are records or have an order that counts.
#include <algorithm>
#include <unordered_map>
#include <vector>

#include "lineup/base/hash.hpp"
#include "lineup/base/scan.hpp"
#include "lineup/layout/words/nodes.hpp"
#include "lineup/layout/yaml/entries.hpp"

namespace lineup::layout::yaml {
namespace {

using nodes::Index;
using nodes::List;
using nodes::NameTest;
using nodes::Nodes;
using nodes::Shape;
using nodes::Siblings;

// A mapping is a list with this many like collections, like values, or entries of any kind.
constexpr std::size_t few_entries = 3;
constexpr std::size_t several_entries = 8;
constexpr std::size_t many_entries = 20;
// More sequences of one length than this are teams rather than the columns of a table.
constexpr std::size_t most_parallel = 4;

// The keys of a step of GitHub Actions, Ansible, Kubernetes and their like, and of a rule.
constexpr std::string_view step_keys =
    "uses run script shell command commands cmd hosts register become notify loop with_items block "
    "set_fact "
    "include_tasks import_tasks include_role import_playbook apiVersion step op valueFrom regex";
// Ansible's commonest modules, whose value is a mapping or has `=`.
constexpr std::string_view modules =
    "apt yum dnf pip package copy file template service systemd lineinfile user group git get_url "
    "unarchive debug stat uri cron";

// As `state` has in `state_abbr`.
bool has_relative(std::string_view key, const std::vector<std::string_view>& keys) {
  return std::any_of(keys.begin(), keys.end(), [&](std::string_view other) {
    return other != key && (other.starts_with(key) || key.starts_with(other));
  });
}

class Finder {
 public:
  Finder(Nodes& nodes, const Entries& entries)
      : nodes_(&nodes),
        entries_(&entries),
        facts_(nodes.size()),
        is_ordered_list_(nodes, words::ordered_lists, NameTest::Part::any_word),
        is_prose_(nodes, words::prose_fields, NameTest::Part::whole),
        is_coordinate_(nodes, words::coordinates, NameTest::Part::whole),
        is_record_field_(nodes, words::record_fields, NameTest::Part::whole) {}

  std::vector<List> find() {
    const Nodes& nodes = *nodes_;
    add_documents();
    for (Index node = 1; node < nodes.size(); ++node) {
      if (nodes.children(node).empty()) continue;
      Facts& facts = facts_[node];
      facts.frozen = facts.frozen || entries_->writing[node].opaque;
      const bool sequence = nodes[node].shape == Shape::sequence;
      const bool listed = sequence ? add_sequence(node) : add_mapping(node);
      for (const Index child : nodes.children(node)) {
        facts_[child].parent = node;
        facts_[child].frozen = facts.frozen;
        facts_[child].in_list = listed;
      }
    }
    return std::move(lists_);
  }

 private:
  struct Facts {
    Index parent = 0;
    bool frozen = false;    // It is, or is inside, something whose order counts.
    bool in_list = false;   // It is an entry of a list.
    bool parallel = false;  // Its entries go with those of a sibling.
    bool twin = false;      // It has the keys of a sibling, and they are fewer than the siblings.
  };

  [[nodiscard]] std::size_t count(Siblings entries, Shape shape) const {
    return entries.count([&](Index entry) { return (*nodes_)[entry].shape == shape; });
  }

  void add(Index node, bool ordered) {
    const bool sequence = (*nodes_)[node].shape == Shape::sequence;
    // Only sequences of one indent can trade entries, and only where no anchor must come first.
    const std::uint64_t kind = entries_->has_aliases   ? hash_pair(1, lists_.size())
                               : sequence && node != 0 ? entries_->writing[node].indent
                                                       : hash_pair(2, node);
    lists_.push_back({node + 1, (*nodes_)[node].end, kind, node, ordered});
  }

  // Many documents that are mappings are records.
  void add_documents() {
    Nodes& nodes = *nodes_;
    const Siblings documents = nodes.children(0);
    const std::size_t size = documents.size();
    if (size < several_entries || count(documents, Shape::mapping) < size) return;
    const bool ordered = documents.count([&](Index node) { return is_step(node); }) > 0;
    add(0, ordered);
    for (const Index document : documents) {
      facts_[document].in_list = true;
      facts_[document].frozen = ordered;
    }
  }

  [[nodiscard]] bool is_step(Index entry) const {
    const Nodes& nodes = *nodes_;
    return nodes.children(entry).count([&](Index field) {
      const std::string_view key = nodes.name(field);
      const bool has_options =
          nodes[field].shape == Shape::mapping || contains(nodes.value(field), "=");
      return is_listed(key, step_keys) || key.starts_with("ansible.") ||
             key.starts_with("community.") || (has_options && is_listed(key, modules));
    }) > 0;
  }

  // The keys just above count too, as in `scripts: {build: [...]}`.
  bool has_ordered_name(Index node) {
    const Index parent = facts_[node].parent;
    return is_ordered_list_(node) ||
           (parent != 0 && (*nodes_)[parent].shape == Shape::mapping && is_ordered_list_(parent));
  }

  bool means_order(Index node, std::size_t size) {
    const Nodes& nodes = *nodes_;
    const Siblings entries = nodes.children(node);
    const bool keyed = nodes[node].name != 0;
    if (facts_[node].parallel || (keyed && has_ordered_name(node))) return true;
    if (is_prose_(node) && count(entries, Shape::text) == size) return true;
    const auto is_place = [&](Index entry) {
      return (keyed && nodes[entry].is_number) || is_point(nodes, entry, is_coordinate_);
    };
    // Options, exceptions to patterns and variables refer to what is before them.
    const auto refers_back = [&](Index entry) {
      const std::string_view value = nodes.value(entry);
      return keyed && !nodes[entry].is_number &&
             (value.starts_with('-') || value.starts_with('!') || contains(value, "&&"));
    };
    return entries.count(is_place) == size ||
           entries.count([&](Index entry) { return refers_back(entry) || is_step(entry); }) > 0;
  }

  bool add_sequence(Index node) {
    Nodes& nodes = *nodes_;
    Facts& facts = facts_[node];
    const Siblings entries = nodes.children(node);
    const std::size_t size = entries.size();
    // A sequence in a sequence is a row, whose values are known by their places.
    if (facts.parent != 0 && nodes[facts.parent].shape == Shape::sequence) {
      facts.frozen = true;
      return false;
    }
    facts.frozen = facts.frozen || means_order(node, size);
    if (size < 2) return false;
    add(node, facts.frozen);
    // `- Note: bring cups` is one text to a person.
    if (entries.count([&](Index entry) { return nodes.children(entry).size() > 1; }) > 0)
      return true;
    for (const Index entry : entries) {
      if (!nodes.children(entry).empty()) nodes[entry + 1].says_name = true;
    }
    return true;
  }

  bool is_list(Index node) {
    const Nodes& nodes = *nodes_;
    const Facts& facts = facts_[node];
    const Siblings entries = nodes.children(node);
    const std::size_t size = entries.size();
    const bool in_sequence = facts.in_list && nodes[facts.parent].shape == Shape::sequence;
    if (size < few_entries || facts.frozen || facts.twin || in_sequence) return false;
    if (size >= many_entries) return true;
    if (entries.count([&](Index entry) {
          return nodes[entry].shape == Shape::text && is_record_field_(entry);
        }) > 0) {
      return false;
    }
    if (count(entries, Shape::text) == size) return size >= several_entries && !facts.in_list;
    if (size >= several_entries) {
      return count(entries, Shape::text) == 0 &&
             std::min(count(entries, Shape::mapping), count(entries, Shape::sequence)) <= 1;
    }
    return count(entries, Shape::mapping) == size && has_twins_;
  }

  bool add_mapping(Index node) {
    compare_entries(node);
    if (!is_list(node)) return false;
    // Some programs run the entries of a mapping in turn.
    const Siblings entries = nodes_->children(node);
    facts_[node].frozen =
        is_ordered_list_(node) && entries.count([&](Index entry) { return is_step(entry); }) > 0;
    add(node, facts_[node].frozen);
    for (const Index entry : entries) (*nodes_)[entry].says_name = true;
    return true;
  }

  // Finds the mappings with the same keys, and the sequences of values that are parallel.
  void compare_entries(Index node) {
    const Nodes& nodes = *nodes_;
    const Siblings entries = nodes.children(node);
    has_twins_ = false;
    if (count(entries, Shape::mapping) < 2 && count(entries, Shape::sequence) < 2) return;
    struct Alike {
      std::size_t count = 0;
      bool has_numbers = false;
      std::vector<std::string_view> keys{};  // No more than one beyond most_parallel.
    };
    std::unordered_map<std::uint64_t, Alike> alike;
    std::size_t sequences = 0;
    for (const Index entry : entries) {
      const Siblings inner = nodes.children(entry);
      if (inner.empty()) continue;
      Alike& found = alike[outline_of(entry)];
      if (++found.count <= most_parallel + 1) found.keys.push_back(nodes.name(entry));
      sequences += nodes[entry].shape == Shape::sequence ? 1 : 0;
      found.has_numbers = found.has_numbers ||
                          inner.count([&](Index value) { return !nodes[value].is_number; }) == 0;
    }
    const std::size_t size = entries.size();
    for (const Index entry : entries) {
      const Siblings inner = nodes.children(entry);
      if (inner.empty()) continue;
      const Alike& found = alike[outline_of(entry)];
      if (found.count < 2) continue;
      if (nodes[entry].shape == Shape::mapping) {
        has_twins_ = true;
        facts_[entry].twin = inner.size() < std::max(size, many_entries);
      } else if (count(inner, Shape::text) == inner.size()) {
        facts_[entry].parallel =
            found.has_numbers ||
            (found.count <= most_parallel &&
             (found.count == sequences || has_relative(nodes.name(entry), found.keys)));
      }
    }
  }

  // The keys of a mapping in any order, or the length of a sequence.
  [[nodiscard]] std::uint64_t outline_of(Index node) const {
    std::uint64_t sum = 0;
    for (const Index entry : nodes_->children(node)) sum += hash_pair(1, (*nodes_)[entry].name);
    return sum;
  }

  Nodes* nodes_;
  const Entries* entries_;
  std::vector<Facts> facts_;
  std::vector<List> lists_;
  NameTest is_ordered_list_;
  NameTest is_prose_;
  NameTest is_coordinate_;
  NameTest is_record_field_;
  bool has_twins_ = false;  // In the mapping that was compared last.
};

}  // namespace

std::vector<List> lists_of(Nodes& nodes, const Entries& entries) {
  return Finder(nodes, entries).find();
}

}  // namespace lineup::layout::yaml
