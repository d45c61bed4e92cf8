#include "lineup/judge/prices.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "lineup/judge/signs.hpp"

namespace lineup::judge {
namespace {

// A view's weight is the logarithm of a ratio of likelihoods. One unit of it is worth so many
// moves, half of it for each step by itself, and half for what the steps change together.
constexpr float moves_to_unit = 3;
// Where no test finds an order, what the views see is mostly chance.
constexpr float share_without_signs = 0.15F;
// No one step proves more than this.
constexpr double heaviest = 6;
// Only so many standard deviations make a pattern in a short stretch more than chance.
constexpr double local_deviations = 3.2;
// Beside a step against the direction.
constexpr float cost_of_skip = 0.5F;
// Sort keys inside the ties of others, as in "by year, then by name".
constexpr std::size_t most_key_levels = 3;
// Moves show if they cost more than this on average, in a list that is sorted, in one that is only
// roughly ordered, and in any list. A sorted one may bear some more for each slip of its own.
constexpr double noticeable_if_sorted = 3;
constexpr double noticeable_if_rough = 14;
constexpr double noticeable_anyway = 30;
constexpr double borne_for_slip = 25;

using Weights = std::vector<float>;          // One for each place.
using Classes = std::vector<std::uint32_t>;  // Equal for the items of one tie.

Range around(std::size_t at, std::size_t radius, std::size_t size) {
  return {at - std::min(at, radius), std::min(at + radius, size)};
}

// For each item, the number of its run of equal values.
Classes runs_of(const Classes& within, const std::vector<std::uint32_t>& ranks) {
  Classes runs(ranks.size());
  for (std::size_t at = 1; at < runs.size(); ++at) {
    runs[at] = runs[at - 1] + (within[at] == within[at - 1] && ranks[at] == ranks[at - 1] ? 0 : 1);
  }
  return runs;
}

// Above 0 where the ranks rise within their classes, and below where they fall.
Weights direction_weights(const std::vector<std::uint32_t>& ranks, const Classes& classes) {
  std::vector<Steps> above(ranks.size() + 1);
  double runs = 0;
  for (std::size_t at = 0; at < ranks.size(); ++at) {
    above[at + 1] = above[at];
    if (at + 1 == ranks.size() || classes[at] != classes[at + 1]) continue;
    above[at + 1].add(ranks[at], ranks[at + 1]);
    runs += at == 0 || classes[at - 1] != classes[at] ? 1 : 0;
  }
  const Steps& all = above.back();
  const bool leans = std::abs(all.lean(runs)) > local_deviations;
  const double rising = leans ? (all.rises + 0.5) / (all.rises + all.falls + 1) : 0.5;
  const double runs_to_step = runs / (all.rises + all.falls + all.ties + 1);
  Weights weights(ranks.size());
  for (std::size_t at = 0; at < ranks.size(); ++at) {
    for (const std::size_t radius : {6, 16}) {
      const Range near = around(at, radius, ranks.size());
      const Steps steps{above[near.end].rises - above[near.begin].rises,
                        above[near.end].falls - above[near.begin].falls};
      const double lean = steps.lean(1 + runs_to_step * (steps.rises + steps.falls));
      const bool follows_whole = leans && radius == 16;
      if (!follows_whole && std::abs(lean) < local_deviations + 0.4) continue;
      constexpr double prior_steps = 4;
      const double weight = std::log((steps.rises + prior_steps * rising) /
                                     (steps.falls + prior_steps * (1 - rising)));
      if (std::abs(weight) > std::abs(weights[at]))
        weights[at] = static_cast<float>(std::clamp(weight, -heaviest, heaviest));
    }
  }
  return weights;
}

// The distances of neighbours, and of items a few places apart, which a move makes neighbours.
struct Distances {
  double count = 0;
  double near = 0;
  double far = 0;
  double squares = 0;

  [[nodiscard]] Distances less(const Distances& other) const {
    return {count - other.count, near - other.near, far - other.far, squares - other.squares};
  }
  // As for two normal distributions of one variance. It shrinks where it may be chance.
  [[nodiscard]] double weight(double least_deviations) const {
    if (count < 4 || far <= near) return 0;
    const double gap = (far - near) / count;
    const double spread = (squares - (near * near + far * far) / count) / (2 * count);
    const double variance = std::max({spread, gap * gap / heaviest, 1e-9});
    const double squared_deviations = gap * gap / variance * count / 1.5;
    if (squared_deviations < least_deviations * least_deviations) return 0;
    return gap / variance * squared_deviations / (squared_deviations + 3);
  }
};

template <typename Distance>
Weights distance_weights(const Sample& sample, Distance distance) {
  std::vector<Distances> above(sample.size() + 1);
  for (std::size_t at = 0; at < sample.size(); ++at) {
    above[at + 1] = above[at];
    if (at == 0 || !sample.in_one_run(at - 1, at + 2)) continue;
    const double near = distance(at, at + 1);
    const double three = distance(at - 1, at + 2);
    const double six =
        at >= 3 && sample.in_one_run(at - 3, at + 3) ? distance(at - 3, at + 3) : three;
    Distances& sums = above[at + 1];
    sums = {sums.count + 1, sums.near + near, sums.far + (three + six) / 2,
            sums.squares + near * near + (three * three + six * six) / 2};
  }
  const double whole = above.back().weight(1);
  Weights weights(sample.size());
  for (std::size_t at = 0; at < sample.size(); ++at) {
    const Range near = around(at, 16, sample.size());
    weights[at] = static_cast<float>(
        std::max(whole, above[near.end].less(above[near.begin]).weight(local_deviations)));
  }
  return weights;
}

class Pricer {
 public:
  Pricer(const Sample& sample, std::size_t reach)
      : sample_(&sample), prices_(sample.size(), reach) {}

  // A step that the cover has between the same two `runs` of equal values changes nothing.
  template <typename Distance>
  void add_view(Distance distance, const Weights& weights, const Classes* runs) {
    if (std::none_of(weights.begin(), weights.end(), [](float weight) { return weight > 0; }))
      return;
    const std::size_t size = sample_->size();
    std::vector<float> steps(size + 1, -1);  // To each item from the one above, in the cover.
    for (std::size_t at = 1; at < size; ++at) {
      if (sample_->in_one_run(at - 1, at)) steps[at] = distance(at - 1, at);
    }
    for (std::size_t a = 0; a < size; ++a) {
      const Range near{a - std::min(a, prices_.reach()), std::min(a + prices_.reach() + 1, size)};
      for (std::size_t b = near.begin; b < near.end; ++b) {
        const float weight = weights[(a + b) / 2];
        if (weight <= 0 || b == a || b == a + 1 || !sample_->in_one_run(a, b)) continue;
        if (runs != nullptr && (*runs)[b] - (*runs)[a] <= 1) continue;
        const float left = steps[a + 1] < 0 ? steps[b] : steps[a + 1];
        const float right = steps[b] < 0 ? left : steps[b];
        const float usual = left < 0 ? steps[b + 1] : (left + right) / 2;
        const float change = weight * (distance(a, b) - usual);
        Price& price = prices_.at(a, b);
        price.harm += change * change;
        price.drift += change;
      }
    }
  }

  template <typename Distance>
  void add_distance(Distance distance, const Classes* runs = nullptr) {
    add_view(distance, distance_weights(*sample_, distance), runs);
  }

  void add_direction(const std::vector<std::uint32_t>& ranks, const Classes& classes) {
    Weights weights = direction_weights(ranks, classes);
    const Classes runs = runs_of(classes, ranks);
    for (const bool rises : {true, false}) {
      // A step that skips a value leaves a stray behind, though it does not go back itself.
      const auto goes_back = [&](std::size_t a, std::size_t b) {
        if (classes[a] != classes[b]) return 0.0F;
        if (rises ? ranks[a] > ranks[b] : ranks[a] < ranks[b]) return 1.0F;
        const bool skips =
            b > a + 1 && (rises ? ranks[a] < ranks[b - 1] && ranks[b - 1] < ranks[b]
                                : ranks[a] > ranks[b - 1] && ranks[b - 1] > ranks[b]);
        return skips ? cost_of_skip : 0.0F;
      };
      add_view(goes_back, weights, &runs);
      for (float& weight : weights) weight = -weight;
    }
  }

  // Views overlap, so their prices add up like lengths at right angles.
  scheme::Prices finish(float scale) && {
    for (std::size_t a = 0; a < sample_->size(); ++a) {
      const std::size_t end = std::min(a + prices_.reach() + 1, sample_->size());
      for (std::size_t b = a - std::min(a, prices_.reach()); b < end; ++b) {
        Price& price = prices_.at(a, b);
        price.harm = std::sqrt(price.harm);
        price = {scale / 2 * price.harm,
                 scale / 2 * std::clamp(price.drift, -price.harm, price.harm)};
      }
    }
    return std::move(prices_);
  }

 private:
  using Price = scheme::Price;

  const Sample* sample_;
  scheme::Prices prices_;
};

// How much a split run would show: 0 unless hardly any value comes back after its run.
double weight_of_split(const Trait& trait, const Classes& groups) {
  const Classes runs = runs_of(groups, trait.ranks);
  std::set<std::pair<std::uint32_t, std::uint32_t>> values;
  for (std::size_t at = 0; at < runs.size(); ++at) values.emplace(groups[at], trait.ranks[at]);
  const std::size_t comebacks = runs.back() + 1 - values.size();
  const std::size_t ties = runs.size() - 1 - runs.back();
  if (comebacks * 10 >= ties || comebacks * 5 > runs.back()) return 0;
  return std::min(std::log(static_cast<double>(ties) / (static_cast<double>(comebacks) + 0.5)),
                  heaviest);
}

// Each way into a run pays, and its first item gives that back, so only a second way in costs.
void price_splits(scheme::Prices& prices, const std::vector<Sign>& signs, const Classes& groups) {
  std::vector<std::pair<Classes, double>> views;
  for (const Sign& sign : signs) {
    const double weight = sign.kind == Sign::Kind::runs ? weight_of_split(*sign.trait, groups) : 0;
    if (weight > 0) views.emplace_back(runs_of(groups, sign.trait->ranks), weight);
  }
  for (const auto& [runs, weight] : views) {
    const float price =
        moves_to_unit * static_cast<float>(weight) / static_cast<float>(views.size());
    for (std::size_t b = 0; b < runs.size(); ++b) {
      const bool is_first = b > 0 && runs[b - 1] != runs[b];
      const std::size_t end = std::min(b + prices.reach() + 1, runs.size());
      for (std::size_t a = b - std::min(b, prices.reach()); a < end; ++a) {
        prices.at(a, b).harm += (runs[a] != runs[b] ? price : 0) - (is_first ? price : 0);
      }
    }
  }
}

// Splits the classes by the strongest sign whose trait has ties in them, and values that differ.
bool split_into_ties(Classes& classes, const std::vector<Sign>& signs) {
  const Sign* best = nullptr;
  for (const Sign& sign : signs) {
    if (sign.kind != Sign::Kind::runs || (best != nullptr && sign.evidence <= best->evidence))
      continue;
    const Classes split = runs_of(classes, sign.trait->ranks);
    constexpr std::size_t fewest_ties = 8;
    if (split.back() > classes.back() && split.back() + fewest_ties < split.size()) best = &sign;
  }
  if (best != nullptr) classes = runs_of(classes, best->trait->ranks);
  return best != nullptr;
}

}  // namespace

scheme::Prices prices_among(const Subject& subject, std::span<const std::uint32_t> items,
                            std::size_t reach) {
  Classes groups(items.size());
  for (std::size_t at = 1; at < items.size(); ++at) {
    groups[at] =
        groups[at - 1] + (subject.group_of(items[at]) == subject.group_of(items[at - 1]) ? 0 : 1);
  }
  const Sample sample(subject, items, groups);
  const std::vector<Sign> signs = signs_in(sample);
  Pricer pricer(sample, reach);
  pricer.add_distance([&](std::size_t a, std::size_t b) { return sample.unlikeness(a, b); });
  pricer.add_distance([&](std::size_t a, std::size_t b) { return sample.remoteness(a, b); });
  for (const Trait& trait : sample.traits()) {
    const Classes runs = runs_of(groups, trait.ranks);
    pricer.add_direction(trait.ranks, groups);
    if (trait.distinct > 2)
      pricer.add_distance([&](std::size_t a, std::size_t b) { return trait.gap(a, b); }, &runs);
    pricer.add_distance(
        [&](std::size_t a, std::size_t b) {
          return trait.ranks[a] == trait.ranks[b] ? 0.0F : 1.0F;
        },
        &runs);
  }
  for (const Sign& sign : signs) {
    if (sign.kind == Sign::Kind::cycle) pricer.add_direction(unchanged_order(items.size()), groups);
  }
  Classes ties = groups;
  for (std::size_t level = 0; level < most_key_levels && split_into_ties(ties, signs); ++level) {
    for (const Trait& trait : sample.traits()) pricer.add_direction(trait.ranks, ties);
  }
  scheme::Prices prices =
      std::move(pricer).finish(moves_to_unit * (signs.empty() ? share_without_signs : 1));
  price_splits(prices, signs, groups);
  return prices;
}

bool is_noticeable(const std::optional<VisibleOrder>& visible, double harm, std::size_t moved) {
  const auto count = static_cast<double>(moved);
  if (harm <= noticeable_if_sorted * count) return false;
  if (harm > noticeable_anyway * count) return true;
  if (!visible || !visible->is_sorted) return harm > noticeable_if_rough * count;
  return harm >
         noticeable_if_sorted * count + borne_for_slip * static_cast<double>(visible->steps_back);
}

}  // namespace lineup::judge
