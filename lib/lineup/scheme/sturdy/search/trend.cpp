#include "lineup/scheme/sturdy/search/trend.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "lineup/identity/groups.hpp"
#include "lineup/scheme/sturdy/search/runs.hpp"

namespace lineup::scheme::format3 {
namespace {

constexpr double impossible = -std::numeric_limits<double>::infinity();

// A bump fits a normal distribution best at this multiple of its variance.
constexpr double widening = 1.8;
// The narrowest bump. It keeps the product of a state's densities finite.
constexpr double least_variance = 1e-18;
// The share of misplaced items before anything is known, and the least that is ever assumed.
constexpr double first_misplaced = 0.25;
constexpr double least_misplaced = 0.01;
// How far the slope may be off from one stretch to the next, since losses need not be even.
constexpr double slope_drift = 0.08;
// An anchor links to one of so many spots before it, within so many standard deviations.
constexpr std::size_t link_reach = 16;
constexpr double link_deviations = 7;
// The price of a jump, which a few values that chance put close together must not pay for.
constexpr double jump_bits = 10;
// A first fit with less evidence is chance, and not worth a second.
constexpr double promising_bits = 6;
// So many spacings past its last anchor, a list has ended as likely as not.
constexpr double end_spacings = 4;

double square(double x) {
  return x * x;
}

}  // namespace

Bump::Bump(double mean, double variance, double weight)
    : centre(mean),
      sharpness(1 / std::sqrt(widening * std::max(variance, least_variance))),
      height(weight * sharpness * 2 / std::numbers::pi) {}

Trend::Trend(const Spots& spots, std::span<const std::uint64_t> values)
    : misplaced_(first_misplaced) {
  guess_slope(spots, values);
  if (slope_ <= 0) return;
  choose_anchors(spots, values);
  learn_from_anchors(spots);
  if (evidence_ < promising_bits) return;
  choose_anchors(spots, values);
  learn_from_anchors(spots);
}

// The median over stretches of the longest run, which strays at its ends and across cuts.
void Trend::guess_slope(const Spots& spots, std::span<const std::uint64_t> values) {
  Wiped<std::uint64_t> by_place(spots.size());
  for (std::size_t at = 0; at < spots.size(); ++at) by_place[at] = values[spots[at].entry];
  const std::vector<std::uint32_t> run = longest_run(by_place);
  const std::size_t stride = run.size() / 4 + 1;
  std::vector<double> slopes;
  slopes.reserve(run.size());
  for (std::size_t at = stride; at < run.size(); ++at) {
    slopes.push_back(fraction(by_place[run[at]] - by_place[run[at - stride]]) /
                     (spots[run[at]].place - spots[run[at - stride]].place));
  }
  if (slopes.empty()) return;
  const auto median = slopes.begin() + static_cast<std::ptrdiff_t>(slopes.size() / 2);
  std::nth_element(slopes.begin(), median, slopes.end());
  slope_ = *median;
}

// Sorted uniform values have exponential gaps. Misplaced items take up places and add none.
double Trend::unevenness() const {
  return (1 + misplaced_) / (1 - std::min(misplaced_, 0.75));
}

double Trend::variance_over(double places) const {
  return square(slope_) * (unevenness() * places + square(slope_drift * places));
}

double Trend::link_bits(double places, double rise) const {
  if (rise <= 0) return impossible;
  const double variance = variance_over(places);
  if (square(rise - slope_ * places) > square(link_deviations) * variance) return impossible;
  return std::log2(Bump(slope_ * places, variance, 1).at(rise));
}

// Viterbi's algorithm for the likeliest chain of spots.
void Trend::choose_anchors(const Spots& spots, std::span<const std::uint64_t> values) {
  struct Chain {
    Anchor last;
    double bits = 0;
    std::uint32_t previous = no_item;
  };
  const double odds = std::clamp(1 / misplaced_ - 1, 0.5, 8.0);
  const double reward = std::log2(odds);
  Wiped<Chain> chains(spots.size());
  std::uint32_t best = 0;
  for (std::uint32_t at = 0; at < spots.size(); ++at) {
    const Spot& spot = spots[at];
    Chain chain{{static_cast<double>(spot.place), fraction(values[spot.entry]), at}};
    if (chains[best].bits > jump_bits) chain = {chain.last, chains[best].bits - jump_bits, best};
    const std::size_t reach = std::min<std::size_t>(at, link_reach * spot.copies);
    for (auto from = static_cast<std::uint32_t>(at - reach); from < at; ++from) {
      const Anchor& before = chains[from].last;
      const double bits = chains[from].bits + link_bits(chain.last.place - before.place,
                                                        chain.last.value - before.value);
      if (bits <= chain.bits) continue;
      chain = {chain.last, bits, from};
      chain.last.linked = true;
    }
    chain.bits += spot.copies == 1 ? reward : std::log2(odds / spot.copies);
    chains[at] = chain;
    if (chain.bits > chains[best].bits) best = at;
  }
  anchors_.clear();
  for (std::uint32_t at = best; at != no_item; at = chains[at].previous) {
    anchors_.push_back(chains[at].last);
  }
  std::reverse(anchors_.begin(), anchors_.end());
}

void Trend::learn_from_anchors(const Spots& spots) {
  double bits = 0;
  double rise = 0;
  double places = 0;
  double links = 0;
  for (std::size_t at = 1; at < anchors_.size(); ++at) {
    const Anchor& low = anchors_[at - 1];
    const Anchor& high = anchors_[at];
    bits += high.linked ? link_bits(high.place - low.place, high.value - low.value) : -jump_bits;
    bits -= std::log2(spots[high.spot].copies);
    if (!high.linked) continue;
    rise += high.value - low.value;
    places += high.place - low.place;
    ++links;
  }
  // Strangers before and after the list say nothing of the damage inside it.
  double inside = 0;
  for (std::size_t at = anchors_.front().spot; at <= anchors_.back().spot; ++at) {
    inside += 1.0 / spots[at].copies;
  }
  const auto in_place = static_cast<double>(anchors_.size());
  inside = std::max(inside, in_place);
  const auto before = static_cast<double>(anchors_.front().spot);
  const auto after = static_cast<double>(spots.size() - 1 - anchors_.back().spot);
  evidence_ = bits - log2_choices(inside, in_place) -
              std::log2((1 + inside - in_place) * square(1 + before) * square(1 + after));
  misplaced_ = std::max((inside - in_place + 1) / (inside + 2), least_misplaced);
  if (links == 0) return;
  slope_ = rise / places;
  spacing_ = places / links;
}

void Trend::add_between(const Anchor& low, const Anchor& high, double place, double weight,
                        Forecast& forecast) const {
  const double places = high.place - low.place;
  const double rise = high.value - low.value;
  const double bridge = (place - low.place) * (high.place - place) / (places + 1);
  // Two anchors close together tell little of the slope, and either may be there by chance.
  const double slope = (rise + slope_) / (places + 1);
  forecast.bumps.emplace_back(
      low.value + rise * (place - low.place) / places,
      square(slope) * (unevenness() * bridge + square(slope_drift * bridge)), weight);
  forecast.floor -= weight;
}

void Trend::add_beyond(const Anchor& anchor, double place, double weight,
                       Forecast& forecast) const {
  const double distance = std::abs(place - anchor.place);
  const double mean = anchor.value + slope_ * (place - anchor.place);
  weight /= 1 + square(square(distance / (end_spacings * spacing_)));
  forecast.bumps.emplace_back(std::clamp(mean, anchor.value / 8, (anchor.value + 7) / 8),
                              variance_over(distance), weight);
  forecast.floor -= weight;
}

void Trend::forecast(const Entry& entry, Forecast& forecast) const {
  forecast.floor = 1;
  forecast.bumps.clear();
  const double weight = (1 - misplaced_) / entry.copies;
  for (std::size_t copy = 0; copy < entry.copies; ++copy) {
    const double place = entry.places[copy];
    const std::size_t next =
        first_not(0, anchors_.size(), [&](std::size_t at) { return anchors_[at].place < place; });
    const bool has_low = next > 0;
    const bool has_high = next < anchors_.size();
    if (has_high && anchors_[next].linked) {
      add_between(anchors_[next - 1], anchors_[next], place, weight, forecast);
      continue;
    }
    const double part = has_low && has_high ? weight / 2 : weight;
    if (has_low) add_beyond(anchors_[next - 1], place, part, forecast);
    if (has_high) add_beyond(anchors_[next], place, part, forecast);
  }
}

}  // namespace lineup::scheme::format3
