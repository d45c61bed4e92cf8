// Every row of the outputs of the paper's own program, in both directions.
#include <functional>
#include <map>

#include "hf/hf.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace {

using hf::Natural;

/// Both directions, given the number in the row's option.
struct TextCodec {
  std::function<std::string(const Natural&, std::size_t)> unrank;
  std::function<Natural(const std::string&, std::size_t)> rank;
};

hf::SmallNaturals parse_small(const std::string& text) {
  return hf::narrow(hf::parse_naturals(text));
}

TextCodec small(auto* unrank, auto* rank) {
  return {[=](const Natural& n, std::size_t) { return hf::to_string(unrank(n)); },
          [=](const std::string& text, std::size_t) { return rank(parse_small(text)); }};
}

TextCodec pair(auto* unrank, auto* rank) {
  return {[=](const Natural& n, std::size_t) {
            const auto [x, y] = unrank(n);
            return hf::to_string(hf::Naturals{x, y});
          },
          [=](const std::string& text, std::size_t) {
            const auto members = hf::parse_naturals(text);
            return rank(members.at(0), members.at(1));
          }};
}

TextCodec tree(auto* unrank, auto* rank) {
  return {[=](const Natural& n, std::size_t ulimit) { return hf::to_string(unrank(n, ulimit)); },
          [=](const std::string& text, std::size_t ulimit) {
            return rank(hf::parse_tree(text), ulimit);
          }};
}

const std::map<std::string, TextCodec> codecs = {
    {"set", small(hf::to_set, hf::from_set)},
    {"fun", small(hf::to_function, hf::from_function)},
    {"rle", small(hf::to_runs, hf::from_runs)},
    {"fr", small(hf::to_factoradic, hf::from_factoradic)},
    {"fl", small(hf::to_factoradic_descending, hf::from_factoradic_descending)},
    {"perm", small(hf::to_permutation, hf::from_permutation)},
    {"perm size",
     {[](auto& n, auto size) { return hf::to_string(hf::unrank_permutation(size, n)); },
      [](auto& text, auto) { return hf::rank_permutation(parse_small(text)); }}},
    {"tuple size",
     {[](auto& n, auto size) { return hf::to_string(hf::to_tuple(size, n)); },
      [](auto& text, auto) { return hf::from_tuple(hf::parse_naturals(text)); }}},
    {"ftuple",
     {[](auto& n, auto) { return hf::to_string(hf::to_sized_tuple(n)); },
      [](auto& text, auto) { return hf::from_sized_tuple(hf::parse_naturals(text)); }}},
    {"pair", pair(hf::to_pair, hf::from_pair)},
    {"pepis", pair(hf::to_pepis_pair, hf::from_pepis_pair)},
    {"hfs ulimit", tree(hf::to_hereditary_set, hf::from_hereditary_set)},
    {"hff ulimit", tree(hf::to_hereditary_function, hf::from_hereditary_function)},
    {"hff1 ulimit", tree(hf::to_hereditary_tuple, hf::from_hereditary_tuple)},
    {"hff2 ulimit", tree(hf::to_hereditary_runs, hf::from_hereditary_runs)},
    {"hfp ulimit", tree(hf::to_hereditary_permutation, hf::from_hereditary_permutation)},
};

}  // namespace

TEST_CASE("every codec gives the values of the paper's program") {
  const auto rows = support::read_tsv("tests/vectors/paper.tsv");
  REQUIRE(rows.size() == 2056);
  for (const auto& row : rows) {
    CAPTURE(row[0], row[1], row[2]);
    const auto option = support::split(row[1], '=');
    const bool has_option = option.size() == 2;
    const TextCodec& codec = codecs.at(has_option ? row[0] + " " + option[0] : row[0]);
    const std::size_t number = has_option ? std::stoul(option[1]) : 0;
    const Natural n = hf::parse_natural(row[2]);
    CHECK(codec.unrank(n, number) == row[3]);
    CHECK(codec.rank(row[3], number) == n);
  }
}
