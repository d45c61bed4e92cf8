#include "io/paths.hpp"

#include <unistd.h>

#include <charconv>

namespace cli {
namespace {

namespace fs = std::filesystem;

std::optional<int> own_descriptor(const fs::path& path) {
  const std::string name = path.filename().string();
  int number = 0;
  const auto [end, fault] = std::from_chars(name.data(), name.data() + name.size(), number);
  if (fault != std::errc() || end != name.data() + name.size()) return std::nullopt;
  std::error_code error;
  const fs::path folder = fs::canonical(fs::absolute(path, error).parent_path(), error);
  const std::string pid = std::to_string(getpid());
  const fs::path process = fs::path("/proc") / pid;
  const bool own =
      folder == "/dev/fd" || folder == process / "fd" || folder == process / "task" / pid / "fd";
  return own ? std::optional(number) : std::nullopt;
}

}  // namespace

fs::path through_links(const std::string& path) {
  constexpr int most_links = 40;  // As the kernel has it.
  fs::path at = path;
  for (int count = 0; count < most_links && !own_descriptor(at); ++count) {
    std::error_code error;
    const fs::path target = fs::read_symlink(at, error);
    if (error) break;
    at = at.parent_path() / target;
  }
  return at;
}

std::optional<int> descriptor_named(const std::string& path) {
  return own_descriptor(through_links(path));
}

std::string samples_folder() {
  std::error_code error;
  const fs::path prefix = fs::read_symlink("/proc/self/exe", error).parent_path().parent_path();
  for (const fs::path& folder : {prefix / "share/lineup/samples", prefix / "samples"}) {
    if (!prefix.empty() && fs::exists(folder / "cities.txt", error)) return folder.string();
  }
  return "";
}

}  // namespace cli
