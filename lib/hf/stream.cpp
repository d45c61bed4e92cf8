#include "hf/stream.hpp"

#include "hf/detail/bounds.hpp"
#include "hf/factoradic.hpp"

namespace hf {

Stream<Tree> stream(Tree (*unrank)(const Natural&, const Natural&), const Natural& first,
                    const Natural& ulimit) {
  return {[unrank, ulimit](const Natural& n) { return unrank(n, ulimit); }, first};
}

Stream<Natural> naturals(const Natural& first) {
  detail::check_argument(first);
  return {std::identity(), first};
}

Stream<Natural> factorial_sums(const Natural& first) {
  detail::check_argument(first);
  const auto sum = [](const Natural& size) {
    return factorial_sum(size > max_items ? max_items + 1 : size.get_ui());
  };
  return {sum, first};
}

}  // namespace hf
