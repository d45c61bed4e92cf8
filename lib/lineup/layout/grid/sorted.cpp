#include "lineup/layout/grid/sorted.hpp"

#include "lineup/error.hpp"

namespace lineup::layout {

Regrouping keep_sorted(const Document& /*document*/, const std::string& /*column*/) {
  throw Error(Cause::no_columns, "this list has no column to keep sorted", "name no column");
}

std::vector<Regrouping> regroupings(const Document& /*document*/) {
  return {};
}

std::vector<Regrouping> columns_in_sequence(const Document& /*document*/) {
  return {};
}

bool is_sorted_list(const Texts& /*items*/, Range /*range*/) {
  return false;
}

}  // namespace lineup::layout
