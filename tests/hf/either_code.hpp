// Runs a test case with the portable code, and again with each vector code that can run.
#pragma once

#include "hf/detail/vector/vector.hpp"
#include "support/catch.hpp"

class ChosenCode {
 public:
  explicit ChosenCode(hf::vector::Code code) { hf::vector::chosen = code; }
  ChosenCode(const ChosenCode&) = delete;
  ChosenCode& operator=(const ChosenCode&) = delete;
  ~ChosenCode() { hf::vector::chosen = hf::vector::supported(); }
};

#define WITH_EITHER_CODE()                                                               \
  const int vectors = GENERATE(range(0, static_cast<int>(hf::vector::supported()) + 1)); \
  CAPTURE(vectors);                                                                      \
  const ChosenCode chosen_code(static_cast<hf::vector::Code>(vectors))
