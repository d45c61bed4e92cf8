// Uses the hf library alone: prints the permutation at 2008.
#include <hf/hf.hpp>
#include <iostream>

int main() {
  try {
    std::cout << hf::to_string(hf::to_permutation(2008)) << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
