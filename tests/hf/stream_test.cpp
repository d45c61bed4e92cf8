#include <ranges>

#include "hf/hf.hpp"
#include "support/catch.hpp"

using hf::Natural;
using hf::Naturals;

static_assert(std::ranges::forward_range<hf::Stream<Natural>>);
static_assert(std::ranges::view<hf::Stream<hf::Tree>>);

namespace {

template <class Value>
std::vector<Value> first(std::size_t count, const hf::Stream<Value>& stream) {
  std::vector<Value> values;
  for (Value value : stream | std::views::take(count)) values.push_back(std::move(value));
  return values;
}

}  // namespace

TEST_CASE("streams list the paper's generators") {
  CHECK(first(3, hf::naturals()) == Naturals{0, 1, 2});
  CHECK(first(7, hf::factorial_sums()) == Naturals{0, 1, 2, 4, 10, 34, 154});  // OEIS A003422
  CHECK(first(4, hf::stream(hf::to_sized_tuple)) ==
        std::vector<Naturals>{{}, {0, 0}, {1}, {0, 0, 0}});
  CHECK(hf::to_string(hf::Tree::list(first(3, hf::stream(hf::to_hereditary_runs)))) ==
        "[[],[[]],[[],[]]]");
}

TEST_CASE("a stream starts from any natural") {
  const Natural large("18446744073709551615");
  CHECK(first(2, hf::naturals(large)) == Naturals{large, large + 1});
  CHECK(first(2, hf::factorial_sums(5)) == Naturals{34, 154});
  CHECK(hf::to_string(*hf::stream(hf::to_hereditary_function, 1234567890, 10).begin()) ==
        "[3,2,0,1,7,0,1,2,0,2,2]");
  CHECK_THROWS_AS(*hf::factorial_sums(large + 1).begin(), hf::LimitError);
  CHECK_THROWS_AS(hf::naturals(-1), hf::DomainError);
}

TEST_CASE("a stream works out only what is read, and its iterators outlive it") {
  int reads = 0;
  auto position = hf::stream([&](const Natural& n) {
                    ++reads;
                    return hf::to_set(n);
                  }).begin();
  std::ranges::advance(position, 41);
  CHECK((position++).natural() == 41);
  CHECK(*position == hf::SmallNaturals{1, 3, 5});
  CHECK(reads == 1);
}
