#include "hf/detail/order/parallel.hpp"

#include <atomic>
#include <new>
#include <vector>

#include "support/catch.hpp"

using hf::order::run_both;

TEST_CASE("run_both uses a second thread only when asked", "[threads]") {
  const bool parallel = GENERATE(false, true);
  std::thread::id first;
  std::thread::id second;
  run_both(
      parallel, [&] { first = std::this_thread::get_id(); },
      [&] { second = std::this_thread::get_id(); });
  CHECK(first == std::this_thread::get_id());
  CHECK(second != std::thread::id());
  CHECK((first != second) == parallel);
}

TEST_CASE("run_each calls every task once", "[threads]") {
  const unsigned threads = GENERATE(1, 2, 8);
  for (const std::size_t count : {0, 1, 3, 100}) {
    std::vector<int> calls(count);
    hf::order::run_each(threads, count, [&](std::size_t task) { ++calls[task]; });
    CHECK(calls == std::vector<int>(count, 1));
  }
}

TEST_CASE("an exception on the other thread reaches the caller", "[threads]") {
  CHECK_THROWS_AS(run_both(true, [] {}, [] { throw std::bad_alloc(); }), std::bad_alloc);
}

TEST_CASE("an exception leaves run_both only once the other thread is done", "[threads]") {
  std::atomic<bool> failing = false;
  bool finished = false;
  const auto fail = [&] {
    failing = true;
    throw std::bad_alloc();
  };
  const auto finish_late = [&] {
    while (!failing) std::this_thread::yield();
    finished = true;
  };
  CHECK_THROWS_AS(run_both(true, fail, finish_late), std::bad_alloc);
  CHECK(finished);
}
