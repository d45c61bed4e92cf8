#include "lineup/reading/repair.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "lineup/base/wording.hpp"

namespace lineup::reading {
namespace {

// There are two purses, and each passes a wrong order with a chance of 2^-17. One is for the
// repairs that release 1 made, so that further ones cannot make its check stricter; one is for the
// others.
constexpr int purse_bits = 17;

struct Phase {
  Change change;
  bool owed;      // Which purse pays.
  double chance;  // The share of what is left in that purse.
  double time;    // The share of the time that is left.
};

// The cheap ones come first, so that a long list's many moves starve none of them.
constexpr auto phases = std::to_array<Phase>({
    {Change::mended, true, 0.5, 0.5},
    {Change::mended, false, 0.25, 0.25},
    {Change::neighbours, true, 0.5, 0.5},
    {Change::neighbours, false, 0.125, 0.125},
    {Change::cut, false, 0.25, 0.125},
    {Change::two_missing, false, 0.5, 0.5},
    {Change::distant, true, 1, 0.75},
    {Change::distant, false, 1, 1},
});

bool pays_for(const Phase& phase, const Attempt& attempt) {
  const bool old_change = phase.change != Change::cut && phase.change != Change::two_missing;
  return phase.owed == (attempt.owed && old_change) && tries_for(phase.change, attempt) > 0;
}

Clock::time_point part_of(Clock::time_point end, double share) {
  const auto now = Clock::now();
  return now + std::chrono::duration_cast<Clock::duration>((end - now) * share);
}

class Repairer {
 public:
  Repairer(const std::vector<Attempt>& attempts, Verdict& verdict, Clock::time_point deadline)
      : attempts_(&attempts), verdict_(&verdict), deadline_(deadline) {}

  // Each attempt may take a part of what remains of the phase's chance and time, so the likelier
  // ones get the most and none starves. Returns whether the search is over.
  bool run(const Phase& phase) {
    const std::vector<const Attempt*> due = due_in(phase);
    double& purse = purses_.at(phase.owed ? 0 : 1);
    double chance = purse * phase.chance;
    const bool last = phase.change == Change::distant && due_in(phases.back()).empty();
    const auto end = part_of(deadline_, last ? 1 : phase.time);
    for (std::size_t at = 0; at < due.size(); ++at) {
      // The other purse has more attempts, and no clear favourite among them.
      const std::size_t ways = std::min<std::size_t>(due.size() - at, phase.owed ? 2 : 4);
      const double part = 1.0 / static_cast<double>(ways);
      Sweep sweep(*due[at], phase.change, chance * part, part_of(end, part));
      if (auto found = sweep.run()) {
        const std::size_t toll = sweep.needed_bits() - purse_bits;
        if (verdict_->weigh(std::move(*found), toll, true)) return true;
      }
      chance -= sweep.chance_spent();
      purse -= sweep.chance_spent();
      tries_ += sweep.tries();
      if (due[at] == likeliest_whole()) record(phase.change, sweep, *due[at]);
    }
    return false;
  }

  [[nodiscard]] std::vector<std::string> how_far() const {
    std::vector<std::string> report{"the repair tried " + counted(tries_, "order") + ", " + reach_};
    if (!caveat_.empty()) report.push_back(caveat_);
    return report;
  }

 private:
  [[nodiscard]] std::vector<const Attempt*> due_in(const Phase& phase) const {
    std::vector<const Attempt*> due;
    for (const Attempt& attempt : *attempts_) {
      if (pays_for(phase, attempt)) due.push_back(&attempt);
    }
    return due;
  }

  [[nodiscard]] const Attempt* likeliest_whole() const {
    const auto found =
        std::find_if(attempts_->begin(), attempts_->end(),
                     [](const Attempt& attempt) { return attempt.draft.missing.empty(); });
    return found == attempts_->end() ? nullptr : &*found;
  }

  // Keeps the extent of the search on the likeliest attempt.
  void record(Change change, const Sweep& sweep, const Attempt& attempt) {
    if (change != Change::neighbours && change != Change::distant) return;
    const Sizes& sizes = attempt.keyed->orders().groups().sizes();
    if (sweep.reach() + 1 == *std::max_element(sizes.begin(), sizes.end())) {
      reach_ = "with every single move and swap";
    } else if (sweep.reach() == reached_ + 1 || (reached_ == 1 && sweep.reach() > 1)) {
      reached_ = sweep.reach();
      reach_ = "with every move and swap across up to " + counted(reached_, "place");
    }
    const std::size_t check = attempt.keyed->frames().check_bits();
    if (sweep.check_bits() == check) return;
    caveat_ =
        "this list's check of " + counted(check, "bit") +
        " is too short for so many tries, so the repair could only accept a message that left " +
        counted(sweep.check_bits() - check, "bit") + " unused beside its nonce";
  }

  const std::vector<Attempt>* attempts_;
  Verdict* verdict_;
  Clock::time_point deadline_;
  std::array<double, 2> purses_{std::ldexp(1.0, -purse_bits), std::ldexp(1.0, -purse_bits)};
  std::size_t tries_ = 0;
  std::size_t reached_ = 0;
  std::string reach_ = "and stopped before it had swapped all neighbours";
  std::string caveat_;
};

}  // namespace

std::vector<std::string> repair(const std::vector<Attempt>& attempts, Verdict& verdict,
                                Clock::time_point deadline) {
  Repairer repairer(attempts, verdict, deadline);
  for (const Phase& phase : phases) {
    if (repairer.run(phase)) break;
  }
  return repairer.how_far();
}

}  // namespace lineup::reading
