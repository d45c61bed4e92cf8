// Trials of sturdy mode for sturdy.py. Each line of the input, such as "items=100 bytes=6 left=90
// moved=0.03 added=5 trials=200", gets a line of JSON with the results.
#include <algorithm>
#include <chrono>
#include <ctime>
#include <iostream>
#include <map>
#include <memory>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "lineup/identity/items.hpp"
#include "lineup/lineup.hpp"
#include "lineup/scheme/scheme.hpp"
#include "support/messages.hpp"
#include "support/sturdy.hpp"

namespace {

using Strings = std::vector<std::string>;

// What is not named is 0. Beside the fields of support::Damage there are `copies` of each item,
// equal `groups`, `shuffled` and `wrong_key`; and `left=0` leaves as many as must survive.
class Request {
 public:
  explicit Request(const std::string& line) {
    std::istringstream words(line);
    for (std::string name; std::getline(words >> std::ws, name, '=');) words >> fields_[name];
  }
  [[nodiscard]] double share(const std::string& name) const {
    return fields_.contains(name) ? fields_.at(name) : 0;
  }
  [[nodiscard]] std::size_t count(const std::string& name) const {
    return static_cast<std::size_t>(share(name));
  }

 private:
  std::map<std::string, double> fields_;
};

struct Tally {
  std::size_t opened = 0;
  std::size_t wrong = 0;
  std::size_t left = 0;
  double longest = 0;
  double wall = 0;
  double processor = 0;

  void reveal(const Strings& list, const lineup::Options& options, const std::string* message) {
    const lineup::Groups groups(std::make_shared<const lineup::Texts>(lineup::to_texts(list)),
                                options.groups);
    const auto start = std::chrono::steady_clock::now();
    const std::clock_t ticks = std::clock();
    const auto found = lineup::scheme::sturdy().reveal(groups, options);
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    processor += static_cast<double>(std::clock() - ticks) / CLOCKS_PER_SEC;
    wall += time.count();
    longest = std::max(longest, time.count());
    if (!found) return;
    ++(message != nullptr && found->message == *message ? opened : wrong);
  }
};

void run_trial(const Request& request, const Strings& items, std::size_t trial, Tally& tally) {
  std::mt19937 random(trial + request.count("seed"));
  const std::string message = support::noise(request.count("bytes"), random);
  lineup::Options options{.key = support::fixed_key(),
                          .context = std::to_string(random()),
                          .mode = lineup::Mode::sturdy};
  if (const std::size_t groups = request.count("groups"); groups > 0) {
    options.groups.assign(groups, static_cast<std::uint32_t>(items.size() / groups));
  }
  const Strings list = support::sturdy_list(items, message, options, random());
  tally.left = request.count("left");
  if (tally.left == 0) {
    tally.left = lineup::measure(items, message, options).fit.value_or(lineup::Fit()).must_survive;
  }
  const bool shuffled = request.count("shuffled") > 0;
  const bool wrong_key = request.count("wrong_key") > 0;
  if (wrong_key) options.key = support::fixed_key('2');
  const support::Damage damage{.left = tally.left,
                               .in_a_run = request.count("in_a_run") > 0,
                               .moved = shuffled ? 1 : request.share("moved"),
                               .misspelt = request.share("misspelt"),
                               .added = request.count("added"),
                               .around = request.count("around"),
                               .reversed = trial % 4 == 3};
  tally.reveal(support::damaged(list, damage, random), options,
               shuffled || wrong_key ? nullptr : &message);
}

}  // namespace

int main() try {
  for (std::string line; std::getline(std::cin, line);) {
    const Request request(line);
    const std::size_t copies = std::max<std::size_t>(request.count("copies"), 1);
    Strings items = support::make_items(request.count("items"));
    for (std::size_t at = 0; at < items.size(); ++at) items[at] = items[at - at % copies];
    const std::size_t trials = request.count("trials");
    Tally tally;
    for (std::size_t trial = 0; trial < trials; ++trial) run_trial(request, items, trial, tally);
    std::cout << R"({"opened": )" << tally.opened << R"(, "wrong": )" << tally.wrong
              << R"(, "left": )" << tally.left << R"(, "longest": )" << tally.longest
              << R"(, "wall": )" << tally.wall / static_cast<double>(trials) << R"(, "processor": )"
              << tally.processor / static_cast<double>(trials) << "}\n"
              << std::flush;
  }
} catch (const std::exception& error) {
  std::cerr << "sturdy-trials: " << error.what() << '\n';
  return 1;
}
