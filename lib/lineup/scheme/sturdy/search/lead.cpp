#include "lineup/scheme/sturdy/search/lead.hpp"

#include <algorithm>
#include <array>

#include "lineup/scheme/sturdy/search/runs.hpp"

namespace lineup::scheme::format3 {
namespace {

// The beams that a lead tries in turn where it is stuck.
constexpr std::array widths_bits{8, 11, 14, 17, 19};
// The evidence that a beam twice as wide must have to be tried as soon.
constexpr double price_of_doubling = 1.5;
// With more shares than this to an entry, no beam is wide enough for the gaps.
constexpr std::size_t most_shares_to_entry = 4;
// A size whose head looks so much worse than another's is wrong.
constexpr double hopeless_size_bits = 24;

// More entries than these add time, and nothing that is needed.
constexpr std::size_t most_for_head = 192;
constexpr std::size_t most_for_state = 16;
constexpr std::size_t most_fitted = 1024;

// A wrong turn gains so much evidence once in 2^this, so the bits before such a gain are right.
constexpr double settled_bits = 24;
// A beam that has lost so much since its best has lost the trail.
constexpr double lost_bits = 22;
// After this gain and so many steps a beam starts afresh: narrow, and with a better trend.
constexpr double leg_bits = 72;
constexpr std::size_t leg_steps = 24;
// The last bits have few items after them, so the check must choose among some paths.
constexpr std::size_t finalists_to_width_bit = 8;

}  // namespace

// What one beam saw.
struct Lead::Leg {
  std::vector<double> gains{0};  // The evidence after each number of steps.
  std::size_t peak = 0;          // The steps to the most evidence.
  std::uint32_t best = 0;        // The likeliest path there.

  [[nodiscard]] std::size_t steps() const { return gains.size() - 1; }
};

Lead::Lead(const Head& head, const Sample& sample, const Keys& keys)
    : sample_(&sample), keys_(&keys), reversed_(head.reversed) {
  for (std::size_t bit = head_bits; bit-- > 0;) {
    path_.push_back(static_cast<std::uint8_t>(head.bits >> bit & 1));
  }
  Tree(keys).follow(path_, states_);
}

std::vector<Lead> Lead::all_from(const Head& head, const Sample& sample, const Keys& keys) {
  std::vector<Lead> leads;
  Lead lead(head, sample, keys);
  double best = 0;
  for (const std::size_t size : frame_sizes()) {
    if (share_count(size) > most_shares_to_entry * sample.size()) break;
    lead.size_ = size;
    if (!lead.trend_ || lead.entries_of(0).size() != lead.fitted_) lead.fit_trend();
    lead.best_evidence_ = lead.evidence_ = lead.trend_ ? lead.trend_->evidence() : 0;
    best = std::max(best, lead.evidence_);
    leads.push_back(lead);
  }
  // Where the head has many entries, their evidence varies more, and a wrong size fails at once.
  const double least = std::min(best - hopeless_size_bits, best / 2);
  std::erase_if(leads, [&](const Lead& other) { return other.evidence_ <= std::max(least, 0.0); });
  return leads;
}

std::span<const Entry> Lead::entries_of(std::size_t state) const {
  const std::size_t begin = entries_before(*sample_, state, size_);
  const std::size_t count = entries_before(*sample_, state + 1, size_) - begin;
  return std::span(*sample_).subspan(begin,
                                     std::min(count, state == 0 ? most_for_head : most_for_state));
}

void Lead::fit_trend() {
  Wiped<Entry> entries;
  Wiped<Block> blocks;
  for (std::size_t state = 0; state <= depth(); ++state) {
    for (const Entry& entry : entries_of(state)) {
      entries.push_back(entry);
      blocks.push_back(states_[state] ^ entry.mark.tag);
    }
  }
  Tree(*keys_).to_values(blocks);
  Wiped<std::uint64_t> values;
  for (const Block& block : blocks) values.push_back(upright(Tree::value_in(block), reversed_));
  trend_.emplace(spots_of(entries), values);
  fitted_ = entries.size();
}

Lead::Leg Lead::walk(Beam& beam, std::size_t work) const {
  Leg leg;
  Wiped<Clue> clues;
  while (trend_ && path_.size() + leg.steps() < size_ && beam.work() < work) {
    const std::span<const Entry> entries = entries_of(depth() + leg.steps() + 1);
    if (clues.size() < entries.size()) clues.resize(entries.size());
    for (std::size_t at = 0; at < entries.size(); ++at) {
      clues[at].tag = entries[at].mark.tag;
      trend_->forecast(entries[at], clues[at].forecast);
    }
    const double gain = leg.gains.back() + beam.step(std::span(clues).first(entries.size()));
    if (beam.size() == 0) break;
    leg.gains.push_back(gain);
    if (gain > leg.gains[leg.peak] && !entries.empty()) {
      leg.peak = leg.steps();
      leg.best = beam.likeliest(1)[0];
    }
    if (gain < leg.gains[leg.peak] - lost_bits) break;
    if (gain > leg_bits && leg.steps() >= leg_steps) break;
  }
  return leg;
}

bool Lead::settle(const Beam& beam, const Leg& leg) {
  const double peak = leg.gains[leg.peak];
  best_evidence_ = std::max(best_evidence_, evidence_ + peak);
  std::size_t steps = leg.peak;
  while (steps > 0 && leg.gains[steps] > peak - settled_bits) --steps;
  if (steps == 0) return false;
  const std::size_t settled = path_.size() + steps;
  beam.trace(leg.peak, leg.best, path_);
  path_.resize(settled);
  Tree(*keys_).follow(path_, states_);
  evidence_ += leg.gains[steps];
  if (fitted_ < most_fitted) fit_trend();
  return true;
}

std::vector<Path> Lead::advance(std::size_t& work) {
  while (work > 0 && stalls_ < widths_bits.size()) {
    const int width_bits = widths_bits[stalls_];
    Beam beam(*keys_, states_.back(), reversed_, width_bits);
    const Leg leg = walk(beam, work);
    work -= std::min(work, beam.work());
    std::vector<Path> finalists;
    if (path_.size() + leg.steps() == size_) {
      for (const auto index : beam.likeliest(finalists_to_width_bit * width_bits)) {
        beam.trace(leg.steps(), index, finalists.emplace_back(path_));
      }
    }
    // A wide beam that only creeps up to the same obstacle has not got past it.
    const double before = best_evidence_;
    const bool moved = settle(beam, leg) && best_evidence_ > before + settled_bits / 2;
    stalls_ = moved ? 0 : stalls_ + 1;
    if (!moved || !finalists.empty()) return finalists;
  }
  return {};
}

std::optional<double> Lead::promise() const {
  if (stalls_ == widths_bits.size()) return std::nullopt;
  return best_evidence_ - price_of_doubling * (widths_bits[stalls_] - widths_bits[0]);
}

}  // namespace lineup::scheme::format3
