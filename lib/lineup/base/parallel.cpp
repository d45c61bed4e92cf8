#include "lineup/base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <system_error>
#include <thread>
#include <vector>

namespace lineup {

std::size_t usable_cores() {
#if defined(__wasm__) && !defined(_REENTRANT)
  return 1;
#else
  static const std::size_t cores = std::clamp(std::thread::hardware_concurrency(), 1U, 4U);
  return cores;
#endif
}

void for_each_in_parallel(std::size_t count, const std::function<void(std::size_t)>& task) {
  if (count == 1) return task(0);
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t index = next++; index < count; index = next++) task(index);
  };
  std::vector<std::future<void>> others;  // Their destructors wait for the threads.
  while (others.size() + 1 < std::min(count, usable_cores())) {
    try {
      others.push_back(std::async(std::launch::async, work));
    } catch (const std::system_error&) {
      break;  // This thread does the rest.
    }
  }
  work();
  for (std::future<void>& other : others) other.get();
}

std::vector<Range> parts_for_cores(std::size_t count) {
  constexpr std::size_t fewest_in_part = 10'000;
  const std::size_t parts = std::clamp<std::size_t>(count / fewest_in_part, 1, usable_cores());
  std::vector<Range> found;
  found.reserve(parts);
  for (std::size_t part = 0; part < parts; ++part) {
    found.push_back({count / parts * part, part + 1 == parts ? count : count / parts * (part + 1)});
  }
  return found;
}

Texts texts_in_parallel(std::size_t count, std::size_t bytes,
                        const std::function<void(Range part, Texts& texts)>& add) {
  const std::vector<Range> parts = parts_for_cores(count);
  std::vector<Texts> found(parts.size());
  for_each_in_parallel(parts.size(), [&](std::size_t part) {
    Texts texts;  // Not in `found`, where the cores would write to one cache line.
    texts.reserve(part == 0 ? count : parts[part].size(), part == 0 ? bytes : bytes / parts.size());
    add(parts[part], texts);
    found[part] = std::move(texts);
  });
  for (std::size_t part = 1; part < parts.size(); ++part) found[0].append(found[part]);
  return std::move(found[0]);
}

}  // namespace lineup
