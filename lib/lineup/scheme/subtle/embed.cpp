// Tries a narrow beam in many windows, and then a wide one in the best of them.
#include <algorithm>
#include <deque>
#include <numeric>
#include <string>
#include <utility>

#include "lineup/base/hash.hpp"
#include "lineup/base/parallel.hpp"
#include "lineup/identity/items.hpp"
#include "lineup/scheme/placing.hpp"
#include "lineup/scheme/report.hpp"
#include "lineup/scheme/subtle/beam.hpp"
#include "lineup/scheme/subtle/room.hpp"
#include "lineup/scheme/subtle/scan.hpp"
#include "lineup/scheme/subtle/subtle.hpp"
#include "lineup/scheme/subtle/windows.hpp"

namespace lineup::scheme::format4 {
namespace {

// One pass of the search. Its steps, each one path at one place, are shared by its windows.
struct Pass {
  std::size_t windows;
  std::size_t steps;
  std::size_t widest;
};
constexpr Pass any_route{1, 8'000, 64};
constexpr Pass glance{4, 100'000, 256};
constexpr Pass survey{12, 900'000, 512};
constexpr Pass finish{2, 2'400'000, 8192};
// Where the moves do some harm, but far less than in a list with no free place, more work may
// avoid it.
constexpr Pass wider_survey{32, 1'800'000, 1024};
constexpr Pass wider_finish{2, 4'000'000, 24'576};
constexpr float least_harm_to_avoid = 0.3F;  // For each bit.
constexpr float most_harm_to_avoid = 5;
constexpr std::size_t least_width = 48;
// Where the list is nearly full, a search may die out. Other nonces then give other chances.
constexpr std::size_t most_rounds = 3;

Prices prices_of(const Start& start, const Course& course, std::size_t reach) {
  if (!start.pricing) return {course.size(), reach};
  // A little noise picks among routes that are as good, so that a second try gives another order.
  constexpr float noise = 0.02F / 256;
  Prices prices = start.pricing(course.items, reach);
  const std::uint64_t seed = SecureBits()();
  for (std::size_t first = 0; first + 2 < course.size(); ++first) {
    for (std::size_t second = first + 2; second < std::min(first + reach + 1, course.size());
         ++second) {
      prices.at(first, second).harm +=
          noise * static_cast<float>(hash_pair(seed + first, second) % 256);
    }
  }
  return prices;
}

Wiped<Mark> marks_in(const Keys& keys, const Groups& groups, std::span<const std::uint32_t> items) {
  return marks_of(keys, pick(groups.items(), items), {0, items.size()});
}

class Embedder {
 public:
  Embedder(const Start& start, std::span<const Course> courses, const Keys& keys, Framing framing)
      : keys_(&keys),
        size_number_(framing.size_number),
        bits_(stream_bits(frame_sizes.at(size_number_))) {
    const std::size_t free_bits =
        std::min<std::size_t>(nonce_bits(frame_sizes.at(size_number_)), 8);
    for (const Course& course : courses) {
      const Prices& prices = prices_.emplace_back(prices_of(start, course, framing.reach));
      const Terrain terrain{&keys, &course, &prices,
                            marks_.emplace_back(marks_in(keys, *start.groups, course.items))};
      for (const Window& window :
           best_windows(course, prices, bits_, free_bits, wider_survey.windows)) {
        trials_.push_back({terrain, window});
      }
    }
    std::stable_sort(trials_.begin(), trials_.end(), [](const Trial& a, const Trial& b) {
      return a.window.estimate < b.window.estimate;
    });
  }

  // A long message has many bits to seal, and gains little from the few that a nonce gives.
  void draw_nonces(const hf::Natural& packed) {
    const std::size_t nonces = std::size_t{1} << nonce_bits(frame_sizes.at(size_number_));
    const std::size_t count = std::min({nonces, std::size_t{256}, 64 * 1024 / bits_});
    const std::size_t first = SecureBits()() % nonces;
    Framer framer(*keys_);
    streams_.clear();
    for (std::size_t at = 0; at < count; ++at) {
      streams_.push_back(
          framer.seal(packed, size_number_, static_cast<std::uint32_t>((first + at) % nonces)));
    }
  }

  // Afterwards the trials with a route come first, by its cost.
  void run(const Pass& pass) {
    const std::size_t count = std::min(pass.windows, trials_.size());
    for_each_in_parallel(count, [&](std::size_t at) {
      Trial& trial = trials_[at];
      const std::size_t items = window_items(bits_, trial.window.pace);
      const std::size_t width = std::clamp(pass.steps / count / items, least_width, pass.widest);
      auto route =
          find_route(trial.terrain, trial.window.start, trial.window.pace, streams_, width);
      if (route && (!trial.route || route->cost < trial.route->cost))
        trial.route = std::move(route);
    });
    std::stable_sort(trials_.begin(), trials_.end(), [](const Trial& a, const Trial& b) {
      return a.route && (!b.route || a.route->cost < b.route->cost);
    });
  }

  [[nodiscard]] bool has_route() const { return !trials_.empty() && trials_[0].route; }

  [[nodiscard]] bool may_avoid_harm() const {
    const float harm =
        has_route() ? trials_[0].route.value_or(Route()).harm / static_cast<float>(bits_) : 0;
    return harm > least_harm_to_avoid && harm < most_harm_to_avoid;
  }

  [[nodiscard]] Embedded result(Order order) const {
    const Trial& best = trials_[0];
    const Course& course = *best.terrain.course;
    const Route route = best.route.value_or(Route());
    for (std::size_t step = 0; step < route.order.size(); ++step) {
      order[course.places[route.start + step]] = course.items[route.order[step]];
    }
    const std::size_t first = course.first + route.start;
    return {std::move(order), {first, first + window_items(bits_, best.window.pace)}, route.harm};
  }

 private:
  struct Trial {
    Terrain terrain;
    Window window;
    std::optional<Route> route{};
  };

  const Keys* keys_;
  std::size_t size_number_;
  std::size_t bits_;
  std::deque<Prices> prices_;
  std::deque<Wiped<Mark>> marks_;
  std::vector<Trial> trials_;
  std::vector<Stream> streams_;
};

// A swap in the last places of a window changes few of its bits, so those are left out.
bool break_window(const Start& start, Embedded& embedded, Range window) {
  const Track track(*start.groups, *start.plan, embedded.order);
  const Course course = track.course({window.begin, window.end - window.size() / 4});
  const Prices prices = prices_of(start, course, usual_reach);
  std::optional<std::size_t> best;
  float least = 0;
  for (std::size_t at = 0; at + 1 < course.size(); ++at) {
    const std::size_t place = course.first + at;
    const bool is_spare = place + 1 < embedded.window.begin || place >= embedded.window.end;
    const bool may_swap = course.is_free(at) && course.is_free(at + 1) && !course.is_tied(at + 2) &&
                          course.run_ends[at] > at + 1 && course.twins[at + 1] != 1;
    if (!is_spare || !may_swap) continue;
    const float cost = cost_of_move(course, prices, at, at + 1);
    if (best && cost >= least) continue;
    best = at;
    least = cost;
  }
  if (!best) return false;
  std::swap(embedded.order[course.places[*best]], embedded.order[course.places[*best + 1]]);
  embedded.harm += least - 1;
  return true;
}

}  // namespace

std::optional<Embedded> embed(const Start& start, const hf::Natural& packed, const Keys& keys,
                              Effort effort, const Options& options) {
  const std::size_t packed_bits = hf::bit_length(packed);
  if (packed_bits > frame_sizes.back()) return std::nullopt;
  const Track track(*start.groups, *start.plan, start.order);
  std::vector<Course> courses = track.courses(packed_bits);
  std::vector<Framing> ways = framings(*start.groups, courses, packed_bits);
  if (ways.empty()) {
    courses = track.courses(stream_bits(frame_sizes.back()));
    ways = framings(*start.groups, courses, packed_bits);
  }
  const Pass& first_pass = start.pricing ? glance : any_route;
  const bool is_thorough = effort == Effort::full && start.pricing;
  for (const Framing& framing : ways) {
    stage(options, "weighing the moves");
    Embedder embedder(start, courses, keys, framing);
    for (std::size_t round = 1; round <= most_rounds; ++round) {
      stage(options, round == 1 ? "searching for moves"
                                : "searching for moves, round " + std::to_string(round));
      embedder.draw_nonces(packed);
      embedder.run(is_thorough || round > 1 ? survey : first_pass);
      if (is_thorough || (round > 1 && !embedder.has_route())) {
        stage(options, "searching for fewer moves");
        embedder.run(finish);
      }
      if (is_thorough && embedder.may_avoid_harm()) {
        stage(options, "searching for moves that show less");
        embedder.run(wider_survey);
        embedder.run(wider_finish);
      }
      if (embedder.has_route()) return embedder.result(start.order);
    }
  }
  return std::nullopt;
}

bool erase_others(const Start& start, Embedded& embedded, const hf::Natural& packed,
                  const Keys& keys) {
  const Texts& items = start.groups->items();
  const Wiped<Mark> marks = marks_of(keys, items, {0, items.size()});
  // Each pass breaks one window, and a list that was hidden in again has just one.
  constexpr std::size_t most_passes = 64;
  for (std::size_t pass = 0; pass < most_passes; ++pass) {
    Wiped<Mark> in_turn;
    in_turn.reserve(marks.size());
    for (const std::uint32_t item : as_listed(*start.groups, embedded.order).items)
      in_turn.push_back(marks[item]);
    const Scan found = scan(keys, in_turn);
    const auto is_other = [&](const Match& match) {
      return match.frame.packed != packed &&
             evidence_of(match, found.deciphered, 1) >= least_check_bits;
    };
    const auto other = std::find_if(found.matches.begin(), found.matches.end(), is_other);
    if (other == found.matches.end()) return true;
    if (!break_window(start, embedded, other->window)) return false;
  }
  return false;
}

}  // namespace lineup::scheme::format4
