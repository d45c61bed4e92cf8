#include "lineup/identity/cell_value.hpp"

#include <string>

#include "support/catch.hpp"
#include "support/files.hpp"

TEST_CASE("rows have the values of the frozen vectors") {
  const auto vectors = support::read_tsv("tests/vectors/rows/values.tsv");
  REQUIRE(vectors.size() > 40);
  lineup::RowValues values;
  for (const auto& vector : vectors) {
    CAPTURE(vector[0]);
    CHECK(std::string(values.of(vector[0])) == (vector.size() > 1 ? vector[1] : ""));
  }
}

TEST_CASE("a row's values can leave out one index") {
  lineup::RowValues values;
  CHECK(std::string(values.of("3, Oslo, 3.0", "3")) == "3|oslo");
  CHECK(std::string(values.of("0, Oslo", "0")) == "oslo");
  CHECK(std::string(values.of("4, Oslo", "5")) == "4|oslo");
}
