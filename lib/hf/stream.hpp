// The paper's generators, as lazy ranges that never end.
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>
#include <version>

#include "hf/natural.hpp"
#include "hf/tree.hpp"

#ifdef __cpp_lib_ranges
#include <ranges>
#endif

namespace hf {

#ifdef __cpp_lib_ranges
using StreamBase = std::ranges::view_base;
using StreamEnd = std::unreachable_sentinel_t;
#else
/// Where the standard library has no ranges, a stream still serves a for loop.
struct StreamBase {};
struct StreamEnd {
  template <class Iterator>
  friend bool operator==(const Iterator& /*iterator*/, StreamEnd /*end*/) {
    return false;
  }
};
#endif

/// unrank(first), unrank(first + 1), and so on. A value is worked out each time that it is read, so
/// skipping costs nothing, and errors are thrown by the read. Iterators may outlive the stream.
template <class Value>
class Stream : public StreamBase {
 public:
  using Unrank = std::function<Value(const Natural&)>;

  class Iterator {
   public:
    using iterator_concept = std::forward_iterator_tag;
    using value_type = Value;
    using difference_type = std::ptrdiff_t;

    Value operator*() const { return (*unrank_)(natural_); }
    /// The natural of the current value.
    [[nodiscard]] const Natural& natural() const { return natural_; }

    Iterator& operator++() {
      ++natural_;
      return *this;
    }
    Iterator operator++(int) {
      Iterator before = *this;
      ++natural_;
      return before;
    }
    bool operator==(const Iterator& other) const { return natural_ == other.natural_; }

   private:
    friend Stream;
    std::shared_ptr<const Unrank> unrank_;
    Natural natural_;
  };

  Stream(Unrank unrank, Natural first) {
    begin_.unrank_ = std::make_shared<const Unrank>(std::move(unrank));
    begin_.natural_ = std::move(first);
  }

  [[nodiscard]] Iterator begin() const { return begin_; }
  [[nodiscard]] StreamEnd end() const { return {}; }

 private:
  Iterator begin_;
};

/// The values of a function of one natural, from `first` on. stream(to_sized_tuple) is the paper's
/// iterative_fun_generator.
template <std::invocable<const Natural&> Unrank>
auto stream(Unrank unrank, const Natural& first = 0) {
  using Value = std::remove_cvref_t<std::invoke_result_t<Unrank&, const Natural&>>;
  return Stream<Value>(std::move(unrank), first);
}

/// The trees of a to_hereditary_ function, from `first` on (the paper's nat(N), nat2hff(N, HFF)).
Stream<Tree> stream(Tree (*unrank)(const Natural&, const Natural&), const Natural& first = 0,
                    const Natural& ulimit = 0);

/// The naturals from `first` on (the paper's nat).
Stream<Natural> naturals(const Natural& first = 0);

/// factorial_sum(size) for each size from `first` on (the paper's sf with one argument).
Stream<Natural> factorial_sums(const Natural& first = 0);

}  // namespace hf

#ifdef __cpp_lib_ranges
template <class Value>
inline constexpr bool std::ranges::enable_borrowed_range<hf::Stream<Value>> = true;
#endif
