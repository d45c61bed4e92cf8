// Run by the build: writes the man page and the completions under the folder that it is given.
#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>

#include "commands/commands.hpp"
#include "manual/manual.hpp"

namespace {

void write(const std::filesystem::path& path, const std::string& text) {
  std::filesystem::create_directories(path.parent_path());
  std::ofstream file(path, std::ios::binary);
  if (!(file << text << std::flush)) throw std::runtime_error("cannot write " + path.string());
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw std::runtime_error("give one folder");
    const std::filesystem::path share = argv[1];
    const auto commands = cli::all_commands();
    write(share / "man/man1/lineup.1", manual::man_page(commands));
    write(share / "bash-completion/completions/lineup", manual::bash_completion(commands));
    write(share / "zsh/site-functions/_lineup", manual::zsh_completion(commands));
    write(share / "fish/vendor_completions.d/lineup.fish", manual::fish_completion(commands));
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "lineup-manual: " << error.what() << '\n';
    return 1;
  }
}
