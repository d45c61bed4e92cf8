// Each flat codec, in both directions, by the number of bits in the natural.
#include <string>

#include "hf/hf.hpp"
#include "support.hpp"

namespace {

using hf::Natural;

Natural random_bits(std::size_t bits) {
  const Natural top = Natural(1) << (bits - 1);
  return top + bench::random_below(top);
}

template <class Run>
void add(const std::string& name, const Run& run) {
  benchmark::RegisterBenchmark(name.c_str(), run)
      ->Apply(bench::time_all_threads)
      ->Arg(1'000'000)
      ->Arg(10'000'000);
}

template <class To, class From>
void add_codec(const std::string& name, To to, From from) {
  add("codec/" + name + "/unrank", [to](benchmark::State& state) {
    const Natural n = random_bits(state.range());
    bench::measure(state, [&] { return to(n); });
  });
  add("codec/" + name + "/rank", [to, from](benchmark::State& state) {
    const Natural n = random_bits(state.range());
    const auto value = to(n);
    if (from(value) != n) state.SkipWithError("the natural did not come back");
    bench::measure(state, [&] { return from(value); });
  });
}

bool add_codecs() {
  add_codec("set", hf::to_set, hf::from_set);
  add_codec("fun", hf::to_function, hf::from_function);
  add_codec("rle", hf::to_runs, hf::from_runs);
  add_codec("ftuple", hf::to_sized_tuple, hf::from_sized_tuple);
  add_codec("ftuple-bijective", hf::to_sized_tuple_bijective, hf::from_sized_tuple_bijective);
  add_codec("tuple", [](const Natural& n) { return hf::to_tuple(5, n); }, hf::from_tuple);
  add_codec("pair", hf::to_pair,
            [](const auto& pair) { return hf::from_pair(pair.first, pair.second); });
  add_codec("pepis", hf::to_pepis_pair,
            [](const auto& pair) { return hf::from_pepis_pair(pair.first, pair.second); });
  add_codec("fr", hf::to_factoradic, hf::from_factoradic);
  add_codec("fl", hf::to_factoradic_descending, hf::from_factoradic_descending);
  add_codec("perm", hf::to_permutation, hf::from_permutation);
  add_codec(
      "digits", [](const Natural& n) { return hf::to_digits(10, n); },
      [](const hf::Naturals& digits) { return hf::from_digits(10, digits); });
  add_codec("bits", [](const Natural& n) { return hf::to_bits(n); }, hf::from_bits);
  return true;
}

[[maybe_unused]] const bool added = add_codecs();

}  // namespace
