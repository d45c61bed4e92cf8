// Hides its argument in a deck of cards, and prints what it then reveals.
#include <iostream>
#include <lineup/lineup.hpp>

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  try {
    const lineup::Options options{.key = lineup::Key::from_passphrase("seven green bottles")};
    const std::vector<std::string> sent = lineup::hide(lineup::deck(), argv[1], options);
    std::cout << lineup::reveal(sent, options) << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
