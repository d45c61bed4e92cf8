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

}  // namespace lineup
