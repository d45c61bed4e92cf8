#include "lineup/scheme/orders.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "lineup/scheme/placing.hpp"

namespace lineup::scheme {

Orders::Orders(const Groups& groups)
    : groups_(groups), places_(groups.ranges()), radices_(sort_into_kinds()) {}

// Returns the radix of each digit.
hf::Naturals Orders::sort_into_kinds() {
  const Canon& canon = groups_.canon();
  if (groups_.is_flat()) {
    kinds_.push_back({{}, 0, 1, groups_.arrangements()});
    return {kinds_[0].arrangements.count()};
  }
  Sequence sorted = canon.sequence;
  for (const Range& range : places_) {
    std::sort(sorted.begin() + range.begin, sorted.begin() + range.end);
  }
  const auto sorted_of = [&](std::uint32_t group) {
    return std::span(sorted).subspan(places_[group].begin, places_[group].size());
  };
  const auto is_before = [&](std::uint32_t a, std::uint32_t b) {
    const auto left = sorted_of(a);
    const auto right = sorted_of(b);
    return std::lexicographical_compare(left.begin(), left.end(), right.begin(), right.end());
  };
  Order by_identities = unchanged_order(places_.size());
  std::sort(by_identities.begin(), by_identities.end(), is_before);

  std::map<std::vector<std::uint32_t>, hf::Arrangements> by_counts;  // Most groups share one.
  std::vector<std::uint32_t> counts;
  hf::Naturals radices;
  kind_of_.resize(places_.size());
  for (std::uint32_t digit = 0; digit < by_identities.size(); ++digit) {
    const std::uint32_t group = by_identities[digit];
    if (digit == 0 || is_before(by_identities[digit - 1], group)) {
      const std::size_t begin = identities_.size();
      counts.clear();
      for (const std::uint32_t id : sorted_of(group)) {
        if (counts.empty() || id != identities_.back()) {
          identities_.push_back(id);
          counts.push_back(0);
        }
        ++counts.back();
      }
      const hf::Arrangements& arrangements = by_counts.try_emplace(counts, counts).first->second;
      kinds_.push_back({{begin, identities_.size()}, digit, 0, arrangements});
    }
    ++kinds_.back().groups;
    kind_of_[group] = static_cast<std::uint32_t>(kinds_.size() - 1);
    radices.push_back(kinds_.back().arrangements.count());
  }
  return radices;
}

// The identities of one group, numbered from 0 within it.
Sequence Orders::within(const Kind& kind, std::span<const std::uint32_t> sequence) const {
  const auto own = std::span(identities_).subspan(kind.identities.begin, kind.identities.size());
  Sequence local(sequence.size());
  std::transform(sequence.begin(), sequence.end(), local.begin(), [&](std::uint32_t id) {
    return static_cast<std::uint32_t>(std::lower_bound(own.begin(), own.end(), id) - own.begin());
  });
  return local;
}

Order Orders::unrank(const hf::Natural& rank) const {
  const Sequence& given = groups_.canon().sequence;
  SecureBits random;
  if (groups_.is_flat()) return place_items(given, kinds_[0].arrangements.unrank(rank), random);

  const hf::Naturals digits = radices_.split(rank);
  std::vector<std::uint32_t> used(kinds_.size());
  Order order(given.size());
  groups_.walk(order, [&](std::uint32_t group) {
    const Kind& kind = kinds_[kind_of_[group]];
    const Range& range = places_[group];
    const hf::Natural& digit = digits[kind.first_digit + used[kind_of_[group]]++];
    const Order placed =
        place_items(within(kind, std::span(given).subspan(range.begin, range.size())),
                    kind.arrangements.unrank(digit), random);
    for (std::size_t at = 0; at < placed.size(); ++at) {
      order[range.begin + at] = static_cast<std::uint32_t>(range.begin + placed[at]);
    }
  });
  return order;
}

hf::Natural Orders::rank(std::span<const std::uint32_t> sequence, From from) const {
  if (groups_.is_flat()) {
    const hf::Arrangements& arrangements = kinds_[0].arrangements;
    return from == From::top ? arrangements.rank(sequence)
                             : arrangements.rank(Sequence(sequence.rbegin(), sequence.rend()));
  }
  hf::Naturals digits(places_.size());
  std::vector<std::uint32_t> used(kinds_.size());
  for (std::size_t step = 0; step < places_.size(); ++step) {
    const std::size_t group = from == From::top ? step : places_.size() - 1 - step;
    const Kind& kind = kinds_[kind_of_[group]];
    Sequence local = within(kind, sequence.subspan(places_[group].begin, places_[group].size()));
    if (from == From::bottom) std::reverse(local.begin(), local.end());
    digits[kind.first_digit + used[kind_of_[group]]++] = kind.arrangements.rank(local);
  }
  return radices_.join(std::move(digits));
}

}  // namespace lineup::scheme
