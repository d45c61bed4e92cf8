// Seeded sturdy lists and seeded damage, for the tests and the benchmark.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "lineup/identity/items.hpp"
#include "lineup/message/pack.hpp"
#include "lineup/options.hpp"
#include "lineup/scheme/sturdy/room.hpp"
#include "lineup/scheme/sturdy/sorter.hpp"

namespace support {

/// What hide() gives for a message that fits, but with this nonce, and not revealed on trial.
inline std::vector<std::string> sturdy_list(const std::vector<std::string>& items,
                                            std::string_view message,
                                            const lineup::Options& options, std::uint64_t nonce) {
  namespace format3 = lineup::scheme::format3;
  const lineup::Groups groups(std::make_shared<const lineup::Texts>(lineup::to_texts(items)),
                              options.groups);
  const format3::Census census(groups);
  const format3::Keys keys(options.key, options.context);
  const hf::Natural packed = lineup::message::pack(message);
  const std::size_t size =
      format3::frame_size(census.carrier(), hf::bit_length(packed)).value_or(0);
  if (size == 0) throw format3::too_long(groups, census.carrier(), message, packed);
  const format3::Path path = format3::seal_frame(keys.frame, packed, size, nonce);
  return lineup::to_strings(
      lineup::pick(groups.items(), format3::Sorter(groups, census, keys).order(path)));
}

/// What happens to a list, in this order. The shares are of the items that are left.
struct Damage {
  std::size_t left = 0;    ///< How many items are not lost.
  bool in_a_run = false;   ///< Whether those stood side by side.
  double moved = 0;        ///< Taken out, and put back anywhere.
  double misspelt = 0;     ///< Changed where they stand.
  std::size_t added = 0;   ///< Strangers put in anywhere.
  std::size_t around = 0;  ///< Strangers put before and after the list.
  bool reversed = false;
};

/// `count` of the numbers below `size`, in any order. Unlike std::shuffle, it is the same in every
/// standard library.
inline std::vector<std::size_t> some_of(std::size_t size, std::size_t count, std::mt19937& random) {
  std::vector<std::size_t> all(size);
  std::iota(all.begin(), all.end(), 0);
  for (std::size_t at = 0; at < count; ++at) std::swap(all[at], all[at + random() % (size - at)]);
  all.resize(count);
  return all;
}

inline std::vector<std::string> damaged(const std::vector<std::string>& list, const Damage& damage,
                                        std::mt19937& random) {
  std::vector<std::size_t> places = some_of(list.size(), damage.left, random);
  if (damage.in_a_run) {
    std::iota(places.begin(), places.end(), random() % (list.size() - damage.left + 1));
  }
  std::sort(places.begin(), places.end());

  // Each item has a position from 0 to 1, so that a move is a new position.
  const auto anywhere = [&] { return std::ldexp(static_cast<double>(random()), -32); };
  const auto left = static_cast<double>(damage.left);
  const auto share = [&](double part) {
    return some_of(damage.left, static_cast<std::size_t>(std::lround(part * left)), random);
  };
  std::vector<std::pair<double, std::string>> placed;
  placed.reserve(places.size());
  for (const std::size_t place : places) {
    placed.emplace_back((static_cast<double>(placed.size()) + 0.5) / left, list[place]);
  }
  for (const std::size_t at : share(damage.moved)) placed[at].first = anywhere();
  for (const std::size_t at : share(damage.misspelt)) placed[at].second += 'x';
  const double before = anywhere();
  for (std::size_t at = 0; at < damage.added + damage.around; ++at) {
    const double outside = anywhere() < before ? -1 : 2;
    placed.emplace_back(at < damage.added ? anywhere() : outside, "stranger" + std::to_string(at));
  }
  std::sort(placed.begin(), placed.end());
  if (damage.reversed) std::reverse(placed.begin(), placed.end());

  std::vector<std::string> result;
  result.reserve(placed.size());
  for (auto& entry : placed) result.push_back(std::move(entry.second));
  return result;
}

}  // namespace support
