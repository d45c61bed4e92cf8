// Runs a test case with the portable code, and again with the vector code where that can run.
#pragma once

#include "hf/detail/vector/vector.hpp"
#include "support/catch.hpp"

class ChosenCode {
 public:
  explicit ChosenCode(bool vectors) { hf::vector::chosen = vectors; }
  ChosenCode(const ChosenCode&) = delete;
  ChosenCode& operator=(const ChosenCode&) = delete;
  ~ChosenCode() { hf::vector::chosen = hf::vector::supported(); }
};

#define WITH_EITHER_CODE()                                                                   \
  const bool vectors = GENERATE(take(hf::vector::supported() ? 2 : 1, values({0, 1}))) != 0; \
  CAPTURE(vectors);                                                                          \
  const ChosenCode chosen_code(vectors)
