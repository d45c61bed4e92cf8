#include "codecs/codec.hpp"

#include <utility>

#include "hf/hf.hpp"

namespace cli {
namespace {

using hf::Natural;

hf::Naturals parse_list(std::string_view text, Size size = {}) {
  hf::Naturals list = hf::parse_naturals(text);
  if (size && list.size() != *size) {
    throw hf::DomainError("the list's size is " + std::to_string(list.size()) + ", not " +
                          std::to_string(*size));
  }
  return list;
}

/// For members that count bits, so that a huge one passes a limit.
hf::SmallNaturals parse_bit_counts(std::string_view text, Size size) {
  return hf::narrow(parse_list(text, size));
}

/// For members that are below the list's size, so that a huge one is out of range.
hf::SmallNaturals parse_indices(std::string_view text, Size size) {
  const hf::Naturals list = parse_list(text, size);
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (list[i] >= hf::max_items) {
      throw hf::DomainError("member " + std::to_string(i + 1) +
                            " is out of range: it is not below the list's size");
    }
  }
  return hf::narrow(list);
}

Codec list_codec(Codec codec, auto unrank, auto rank, auto parse) {
  codec.unrank_list = [=](const Natural& n, Size) { return hf::to_string(unrank(n)); };
  codec.rank_list = [=](std::string_view text, Size size) { return rank(parse(text, size)); };
  return codec;
}

Codec pair_codec(Codec codec, auto unrank, auto rank) {
  codec.unrank_list = [=](const Natural& n, Size) {
    auto [x, y] = unrank(n);
    return hf::to_string(hf::Naturals{std::move(x), std::move(y)});
  };
  codec.rank_list = [=](std::string_view text, Size) {
    const hf::Naturals pair = parse_list(text, 2);
    return rank(pair[0], pair[1]);
  };
  return codec;
}

Codec tuple_codec() {
  return {
      "tuple",
      "--size K naturals whose bits take turns",
      "a list of one natural or more, such as [2,1,2]",
      Codec::SizeUse::needed_to_unrank,
      [](const Natural& n, Size size) { return hf::to_string(hf::to_tuple(size.value_or(0), n)); },
      [](std::string_view text, Size size) { return hf::from_tuple(parse_list(text, size)); }};
}

Codec permutation_codec() {
  return {"perm",
          "all permutations, or those of --size K in lexicographic order",
          "each of 0 to K-1 once, such as [2,0,1]; with --size K, ranks are below K!",
          Codec::SizeUse::optional,
          [](const Natural& n, Size size) {
            return hf::to_string(size ? hf::unrank_permutation(*size, n) : hf::to_permutation(n));
          },
          [](std::string_view text, Size size) {
            const hf::Permutation order = parse_indices(text, size);
            return size ? hf::rank_permutation(order) : hf::from_permutation(order);
          }};
}

Codec tree_codec(Codec codec, auto unrank, auto rank) {
  codec.unrank_tree = unrank;
  codec.rank_tree = rank;
  return codec;
}

}  // namespace

const std::vector<Codec>& all_codecs() {
  constexpr std::string_view any_list = "a list of naturals, such as [1,0,2]";
  constexpr std::string_view any_pair = "two naturals, such as [1,10]";
  constexpr std::string_view any_tree =
      "nested lists, such as [[],[[]]], with atoms below --ulimit";
  static const std::vector<Codec> codecs = {
      list_codec({"set", "the positions of the ones", "distinct naturals, such as [1,3,5]"},
                 hf::to_set, hf::from_set, parse_bit_counts),
      list_codec({"fun", "the gaps between the ones", any_list}, hf::to_function, hf::from_function,
                 parse_bit_counts),
      list_codec({"rle", "the runs of equal bits", any_list}, hf::to_runs, hf::from_runs,
                 parse_bit_counts),
      list_codec({"ftuple", "a tuple with its size",
                  "a list of naturals other than [0]; ftuple-bijective takes that too"},
                 hf::to_sized_tuple, hf::from_sized_tuple, parse_list),
      list_codec({"ftuple-bijective", "the same, with a place for [0]", any_list},
                 hf::to_sized_tuple_bijective, hf::from_sized_tuple_bijective, parse_list),
      tuple_codec(),
      pair_codec({"pair", "a tuple of two", any_pair}, hf::to_pair, hf::from_pair),
      pair_codec({"pepis", "the x and y of 2^x(2y+1)-1", any_pair}, hf::to_pepis_pair,
                 hf::from_pepis_pair),
      list_codec({"fr", "factoradic digits, lowest first",
                  "digits of at most 0, 1, 2 and so on from the left, such as [0,0,0,3,1]"},
                 hf::to_factoradic, hf::from_factoradic, parse_indices),
      list_codec({"fl", "highest first",
                  "digits of at most 0, 1, 2 and so on from the right, such as [1,3,0,0,0]"},
                 hf::to_factoradic_descending, hf::from_factoradic_descending, parse_indices),
      permutation_codec(),
      tree_codec({"hfs", "set",
                  "nested lists of distinct members, such as [[],[[]]], with atoms below --ulimit"},
                 hf::to_hereditary_set, hf::from_hereditary_set),
      tree_codec({"hff", "fun", any_tree}, hf::to_hereditary_function,
                 hf::from_hereditary_function),
      tree_codec({"hff1", "ftuple",
                  "nested lists with atoms below --ulimit, and with no [0] or, at --ulimit 0, no "
                  "[[]]; hff1-bijective takes those too"},
                 hf::to_hereditary_tuple, hf::from_hereditary_tuple),
      tree_codec({"hff1-bijective", "ftuple-bijective", any_tree},
                 hf::to_hereditary_tuple_bijective, hf::from_hereditary_tuple_bijective),
      tree_codec({"hff2", "rle", any_tree}, hf::to_hereditary_runs, hf::from_hereditary_runs),
      tree_codec({"hfp", "perm",
                  "nested lists, such as [[[]],[]], whose members rank as 0 to K-1 in some order, "
                  "with atoms below --ulimit"},
                 hf::to_hereditary_permutation, hf::from_hereditary_permutation),
  };
  return codecs;
}

}  // namespace cli
