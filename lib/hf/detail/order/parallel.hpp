// Fork and join, for the two halves of a large computation.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <future>
#include <system_error>
#include <thread>

namespace hf::order {

/// Work on fewer bits than this is over before a thread has started.
inline constexpr std::size_t min_parallel_bits = 100'000;

#if defined(__wasm__) && !defined(_REENTRANT)
inline constexpr bool has_threads = false;
#else
inline constexpr bool has_threads = true;
#endif

/// How many threads a computation on numbers of `bits` bits may use.
inline unsigned threads_for(std::size_t bits) {
  constexpr unsigned most = 8;  // The steps near the root cannot use more.
  if (!has_threads || bits < min_parallel_bits) return 1;
  // Asking the system reads a file, so it is done once.
  static const unsigned threads = std::clamp(std::thread::hardware_concurrency(), 1U, most);
  return threads;
}

/// Calls both functions, at the same time if `parallel` and a thread can be had. An exception from
/// either reaches the caller, and only once neither is running.
template <class First, class Second>
void run_both(bool parallel, const First& first, const Second& second) {
  std::future<void> other;  // Its destructor waits for the thread.
  if (has_threads && parallel) {
    try {
      other = std::async(std::launch::async, [&second] { second(); });
    } catch (const std::system_error&) {
      other = {};
    }
  }
  first();
  if (other.valid()) {
    other.get();
  } else {
    second();
  }
}

/// Calls `work` on each of `threads` threads.
template <class Work>
void run_on(std::size_t threads, const Work& work) {
  if (threads <= 1) {
    work();
    return;
  }
  run_both(true, work, [&] { run_on(threads - 1, work); });
}

/// Calls task(0) to task(count - 1), each on the next of `threads` threads to be free.
template <class Task>
void run_each(unsigned threads, std::size_t count, const Task& task) {
  if (threads <= 1) {
    for (std::size_t i = 0; i < count; ++i) task(i);
    return;
  }
  std::atomic<std::size_t> next = 0;
  run_on(std::min<std::size_t>(threads, count), [&] {
    for (std::size_t i = next++; i < count; i = next++) task(i);
  });
}

}  // namespace hf::order
