#include "lineup/scheme/sturdy/search/beam.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "lineup/base/parallel.hpp"
#include "lineup/scheme/sturdy/search/runs.hpp"

namespace lineup::scheme::format3 {
namespace {

// Paths for one call of the cipher, and the fewest that are worth a thread.
constexpr std::size_t batch_paths = 512;
constexpr std::size_t task_paths = 16'384;
// What a step costs beside its paths, in calls of the cipher.
constexpr std::size_t step_work = 64;

}  // namespace

Beam::Beam(const Keys& keys, const Block& root, bool reversed, int width_bits)
    : keys_(&keys),
      tree_(keys),
      reversed_(reversed),
      least_weight_(std::ldexp(1.0, -width_bits)),
      states_(1, root),
      weights_(1, 1.0) {}

void Beam::grow(Range children, std::span<const Clue> clues, Tree& tree, Wiped<Block>& blocks) {
  const bool reversed = reversed_;
  for (std::size_t begin = children.begin; begin < children.end; begin += batch_paths) {
    const std::size_t count = std::min(batch_paths, children.end - begin);
    const auto states = std::span(child_states_).subspan(begin, count);
    const auto weights = std::span(child_weights_).subspan(begin, count);
    for (std::size_t at = 0; at < count; at += 2) {
      const std::size_t parent = (begin + at) / 2;
      states[at] = states_[parent];
      states[at + 1] = states_[parent] ^ block_of(1);
      weights[at] = weights[at + 1] = weights_[parent] / 2;
    }
    tree.to_states(states);
    blocks.resize(count);
    for (const Clue& clue : clues) {
      std::transform(states.begin(), states.end(), blocks.begin(),
                     [tag = clue.tag](const Block& state) { return state ^ tag; });
      tree.to_values(blocks);
      for (std::size_t at = 0; at < count; ++at) {
        weights[at] *= clue.forecast.at(fraction(upright(Tree::value_in(blocks[at]), reversed)));
      }
    }
  }
}

void Beam::prune(double total) {
  const double least = least_weight_ * total;
  const auto kept =
      static_cast<std::size_t>(std::count_if(child_weights_.begin(), child_weights_.end(),
                                             [=](double weight) { return weight >= least; }));
  // One spare place lets the loop write every path, and so do without a branch.
  Wiped<std::uint32_t>& origins = origins_.emplace_back(kept + 1);
  std::size_t next = 0;
  for (std::uint32_t child = 0; child < child_weights_.size(); ++child) {
    origins[next] = child;
    next += child_weights_[child] >= least ? 1 : 0;
  }
  states_.resize(kept);
  weights_.resize(kept);
  for (std::size_t at = 0; at < kept; ++at) {
    states_[at] = child_states_[origins[at]];
    weights_[at] = child_weights_[origins[at]] / total;
  }
}

double Beam::step(std::span<const Clue> clues) {
  const std::size_t count = 2 * size();
  child_states_.resize(count);
  child_weights_.resize(count);
  if (count < 2 * task_paths) {
    grow({0, count}, clues, tree_, blocks_);
  } else {
    for_each_in_parallel((count + task_paths - 1) / task_paths, [&](std::size_t task) {
      Tree tree(*keys_);
      Wiped<Block> blocks;
      grow({task * task_paths, std::min(count, (task + 1) * task_paths)}, clues, tree, blocks);
    });
  }
  work_ += (count + step_work) * (1 + clues.size());
  const double total = std::accumulate(child_weights_.begin(), child_weights_.end(), 0.0);
  prune(total);
  return std::log2(total);
}

std::vector<std::uint32_t> Beam::likeliest(std::size_t count) const {
  std::vector<std::uint32_t> indices(size());
  std::iota(indices.begin(), indices.end(), 0);
  const auto end = indices.begin() + static_cast<std::ptrdiff_t>(std::min(count, size()));
  std::partial_sort(indices.begin(), end, indices.end(),
                    [&](std::uint32_t a, std::uint32_t b) { return weights_[a] > weights_[b]; });
  indices.erase(end, indices.end());
  return indices;
}

void Beam::trace(std::size_t steps, std::uint32_t index, Path& path) const {
  const std::size_t start = path.size();
  path.resize(start + steps);
  while (steps-- > 0) {
    const std::uint32_t origin = origins_[steps][index];
    path[start + steps] = static_cast<std::uint8_t>(origin % 2);
    index = origin / 2;
  }
}

}  // namespace lineup::scheme::format3
