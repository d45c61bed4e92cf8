#include "lineup/search/repair.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include "lineup/detail/report.hpp"

namespace lineup::search {
namespace {

using Clock = std::chrono::steady_clock;
using detail::counted;

// Half of the 2^-16 allowed for a run; the other half is for the tries that came before.
constexpr double wrong_message_chance = 0x1p-17;

std::string place(std::size_t index) {
  return "place " + std::to_string(index + 1);
}

// A known number of tries on one attempt, with its own allowance of time and of chance.
class Sweep {
 public:
  // Where the list's own check is too short for so many tries, only frames with enough zeros at the
  // top are accepted: a short message leaves them there.
  Sweep(const Attempt& attempt, double tries, double chance, Clock::time_point deadline)
      : attempt_(&attempt), sequence_(attempt.draft.sequence), deadline_(deadline) {
    const auto& carrier = attempt.lock->carrier;
    const auto needed = static_cast<std::size_t>(std::ceil(std::log2(tries / chance)));
    check_bits_ = std::max(needed, carrier.frames.check_bits());
    bound_ = carrier.orders.count() >> check_bits_;
  }

  void as_mended() {
    if (!attempt_->draft.missing) {
      opens();
      return;
    }
    const std::uint32_t missing = *attempt_->draft.missing;
    sequence_.insert(sequence_.begin(), missing);
    for (std::size_t at = 0; at < sequence_.size() && going(); ++at) {
      if (at > 0) std::swap(sequence_[at - 1], sequence_[at]);
      if (opens())
        change_ = "put the missing " + attempt_->lock->name(missing) + " in " + place(at);
    }
  }

  // Tries every swap and move across `nearest` to `farthest` places.
  void shuffle(std::size_t nearest, std::size_t farthest) {
    for (std::size_t distance = nearest; distance <= farthest; ++distance) {
      for (std::size_t low = 0; low + distance < sequence_.size(); ++low) {
        if (!going()) return;
        try_swap(low, low + distance);
        if (distance == 1) continue;  // Moving an item by one place is that swap.
        if (!message_) try_move(low, low + distance);
        if (!message_) try_move(low + distance, low);
      }
      reach_ = distance;
    }
  }

  [[nodiscard]] RepairResult found() const {
    RepairResult result{message_, attempt_->draft.mended};
    if (!change_.empty()) result.report.push_back(change_);
    return result;
  }
  [[nodiscard]] bool succeeded() const { return message_.has_value(); }
  [[nodiscard]] std::size_t tries() const { return tries_; }
  [[nodiscard]] std::size_t reach() const { return reach_; }
  [[nodiscard]] std::size_t check_bits() const { return check_bits_; }
  [[nodiscard]] double chance_spent() const {
    return std::ldexp(static_cast<double>(tries_), -static_cast<int>(check_bits_));
  }

 private:
  [[nodiscard]] bool going() const { return !message_ && bound_ > 0 && Clock::now() < deadline_; }

  bool opens() {
    ++tries_;
    message_ = attempt_->open(sequence_, bound_);
    return succeeded();
  }

  void try_swap(std::size_t a, std::size_t b) {
    if (sequence_[a] == sequence_[b]) return;
    std::swap(sequence_[a], sequence_[b]);
    if (opens()) {
      change_ = "swapped " + attempt_->lock->name(sequence_[b]) + " (" + place(a) + ") and " +
                attempt_->lock->name(sequence_[a]) + " (" + place(b) + ")";
    }
    std::swap(sequence_[a], sequence_[b]);
  }

  void move(std::size_t from, std::size_t to) {
    const auto at = [&](std::size_t index) { return sequence_.begin() + index; };
    if (from < to) {
      std::rotate(at(from), at(from + 1), at(to + 1));
    } else {
      std::rotate(at(to), at(from), at(from + 1));
    }
  }

  void try_move(std::size_t from, std::size_t to) {
    move(from, to);
    if (opens()) {
      change_ = "moved " + attempt_->lock->name(sequence_[to]) + " from " + place(from) +
                " back to " + place(to);
    }
    move(to, from);
  }

  const Attempt* attempt_;
  detail::Sequence sequence_;
  Clock::time_point deadline_;
  std::size_t check_bits_;
  hf::Natural bound_;
  std::size_t tries_ = 0;
  std::size_t reach_ = 0;
  std::optional<std::string> message_;
  std::string change_;
};

enum class Phase { mended, neighbours, distant };

// The most tries that a phase makes on an attempt.
double tries_in(Phase phase, const Draft& draft) {
  const auto size = static_cast<double>(draft.sequence.size());
  if (draft.missing) return phase == Phase::mended ? size + 1 : 0;
  if (phase == Phase::mended) return draft.mended.empty() ? 0 : 1;
  return phase == Phase::neighbours ? size - 1 : 1.5 * (size - 1) * (size - 2);
}

class Repairer {
 public:
  Repairer(const std::vector<Attempt>& attempts, const Options& options)
      : attempts_(&attempts), deadline_(Clock::now() + options.repair_time) {}

  // Spends up to `share` of the chance and time that are left. Each attempt may take half of what
  // remains of that, so the likelier ones get the most and none starves.
  std::optional<RepairResult> run(Phase phase, double share) {
    std::vector<const Attempt*> due;
    for (const auto& attempt : *attempts_) {
      if (tries_in(phase, attempt.draft) > 0) due.push_back(&attempt);
    }
    double chance = chance_left_ * share;
    const auto end = part_of(deadline_, share);
    for (const Attempt* attempt : due) {
      const double part = attempt == due.back() ? 1 : 0.5;
      Sweep sweep(*attempt, tries_in(phase, attempt->draft), chance * part, part_of(end, part));
      if (phase == Phase::mended) sweep.as_mended();
      if (phase == Phase::neighbours) sweep.shuffle(1, 1);
      if (phase == Phase::distant) sweep.shuffle(2, attempt->draft.sequence.size() - 1);
      if (sweep.succeeded()) return sweep.found();
      chance -= sweep.chance_spent();
      chance_left_ -= sweep.chance_spent();
      tries_ += sweep.tries();
      if (attempt == due.front() && phase != Phase::mended) record(sweep, *attempt);
    }
    return std::nullopt;
  }

  [[nodiscard]] std::vector<std::string> how_far() const {
    std::vector<std::string> report{"the repair tried " + counted(tries_, "order") + ", " + reach_};
    if (!caveat_.empty()) report.push_back(caveat_);
    return report;
  }

 private:
  static Clock::time_point part_of(Clock::time_point end, double share) {
    const auto now = Clock::now();
    return now + std::chrono::duration_cast<Clock::duration>((end - now) * share);
  }

  // Keeps the extent of the search on the likeliest attempt.
  void record(const Sweep& sweep, const Attempt& attempt) {
    if (sweep.reach() + 1 == attempt.draft.sequence.size()) {
      reach_ = "with every single move and swap";
    } else if (sweep.reach() == reached_ + 1 || (reached_ == 1 && sweep.reach() > 1)) {
      reached_ = sweep.reach();
      reach_ = "with every move and swap across up to " + counted(reached_, "place");
    }
    const std::size_t check = attempt.lock->carrier.frames.check_bits();
    if (sweep.check_bits() == check) return;
    caveat_ =
        "this list's check of " + counted(check, "bit") +
        " is too short for so many tries, so the repair could only accept a message that left " +
        counted(sweep.check_bits() - check, "bit") + " unused beside its nonce";
  }

  const std::vector<Attempt>* attempts_;
  Clock::time_point deadline_;
  double chance_left_ = wrong_message_chance;
  std::size_t tries_ = 0;
  std::size_t reached_ = 0;
  std::string reach_ = "and stopped before it had swapped all neighbours";
  std::string caveat_;
};

}  // namespace

RepairResult repair(const std::vector<Attempt>& attempts, const Options& options) {
  detail::stage(options, "trying repairs");
  Repairer repairer(attempts, options);
  for (const auto& [phase, share] :
       {std::pair{Phase::mended, 0.5}, std::pair{Phase::neighbours, 0.5},
        std::pair{Phase::distant, 1.0}}) {
    if (auto result = repairer.run(phase, share)) return std::move(*result);
  }
  return {.report = repairer.how_far()};
}

}  // namespace lineup::search
