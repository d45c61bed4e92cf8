#include "lineup/judge/short_lists.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string_view>

#include "lineup/base/rising.hpp"
#include "lineup/base/scan.hpp"

namespace lineup::judge {
namespace {

constexpr std::size_t longest_short_list = 48;

double log_choices(std::size_t all, std::size_t taken) {
  return log_factorial(all) - log_factorial(taken) - log_factorial(all - taken);
}

// Each choice of k items rises in at most one shuffle of k!, so a few strays hide nothing here.
Sign sign_of_rise(const std::vector<std::uint32_t>& values, const Trait* trait) {
  const std::size_t size = values.size();
  const std::size_t rise = std::max(longest_rise(values.begin(), values.end()),
                                    longest_rise(values.rbegin(), values.rend()));
  const bool is_sorted = trait != nullptr && 6 * rise >= 5 * size;
  return {is_sorted ? Sign::Kind::sorted : Sign::Kind::rough, trait,
          log_factorial(rise) - log_choices(size, rise) - std::log(2.0), rise == size, size - rise};
}

// The first whole number of each item that has one, whatever stands around it, as in "§3.1".
std::vector<std::uint32_t> first_numbers(const Subject& subject,
                                         std::span<const std::uint32_t> items) {
  std::vector<std::uint32_t> numbers;
  for (const std::uint32_t item : items) {
    const std::string_view text = subject.items()[item];
    const std::size_t digit = text.find_first_of("0123456789");
    if (digit == std::string_view::npos) continue;
    std::from_chars(text.data() + digit, text.data() + text.size(), numbers.emplace_back());
  }
  return numbers;
}

// The items with the commonest ending, such as a tick or "done", stand in few blocks.
Sign sign_of_endings(const Subject& subject, std::span<const std::uint32_t> items) {
  constexpr std::size_t ending_bytes = 3;
  std::vector<std::string_view> endings;
  for (const std::uint32_t item : items) {
    const std::string_view text = trim(subject.items()[item]);
    endings.push_back(text.substr(text.size() - std::min(text.size(), ending_bytes)));
  }
  const auto count_like = [&](std::string_view ending) {
    return static_cast<std::size_t>(std::count(endings.begin(), endings.end(), ending));
  };
  const std::string_view commonest = *std::max_element(
      endings.begin(), endings.end(),
      [&](std::string_view a, std::string_view b) { return count_like(a) < count_like(b); });
  const std::size_t count = count_like(commonest);
  double chance = 0;  // Of so few blocks, or fewer.
  for (std::size_t at = 0, blocks = 0; at < endings.size(); ++at) {
    if (endings[at] != commonest || (at > 0 && endings[at - 1] == commonest)) continue;
    ++blocks;
    chance += std::exp(log_choices(count - 1, blocks - 1) +
                       log_choices(endings.size() - count + 1, blocks) -
                       log_choices(endings.size(), count));
  }
  return {Sign::Kind::alike, nullptr, -std::log(chance)};
}

}  // namespace

// std::lgamma sets a global, so threads may not share it.
double log_factorial(std::size_t count) {
  double sum = 0;
  for (std::size_t factor = 2; factor <= count; ++factor)
    sum += std::log(static_cast<double>(factor));
  return sum;
}

std::vector<Sign> signs_in_short_list(const Subject& subject, std::span<const std::uint32_t> items,
                                      const Sample& sample, std::size_t samples) {
  if (items.empty() || items.size() > longest_short_list) return {};
  Sign best = sign_of_endings(subject, items);
  const auto weigh = [&](const Sign& sign) {
    if (sign.evidence > best.evidence) best = sign;
  };
  for (const Trait& trait : sample.traits()) weigh(sign_of_rise(trait.ranks, &trait));
  weigh(sign_of_rise(first_numbers(subject, items), nullptr));
  const auto tests = static_cast<double>((sample.traits().size() + 2) * samples);
  if (best.evidence < std::log(100 * tests)) return {};
  return {best};
}

}  // namespace lineup::judge
