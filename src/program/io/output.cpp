#include "io/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>

#include "io/descriptor.hpp"
#include "io/printable.hpp"
#include "io/process.hpp"

namespace cli {
namespace {

namespace fs = std::filesystem;

// A device or a pipe is written in place: it has nothing to lose, and cannot be renamed over.
bool is_stream(const std::string& path) {
  std::error_code ignored;
  return fs::is_other(fs::status(path, ignored));
}

bool is_taken(const std::string& path) {
  struct stat status{};
  return lstat(path.c_str(), &status) == 0;
}

// Replacing a file through a link keeps the link.
fs::path resolved(const std::string& path) {
  std::error_code error;
  fs::path target = fs::canonical(path, error);
  return error ? fs::path(path) : target;
}

std::string folder_of(const fs::path& path) {
  return path.has_parent_path() ? path.parent_path().string() : ".";
}

lineup::Error already_exists(const std::string& path) {
  return {lineup::ErrorCode::bad_input, in_quotes(path) + " exists already",
          "add --force to replace it, or choose another name"};
}

// The mode of the file that is replaced, or that of any new one.
mode_t usual_mode(const fs::path& path) {
  struct stat status{};
  if (stat(path.c_str(), &status) == 0) return status.st_mode & 0777;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

}  // namespace

void print(std::string_view bytes) {
  write_all(STDOUT_FILENO, bytes, "to standard output");
}

Output::Output(const std::optional<std::string>& path, bool replace, Access access)
    : replace_(replace), access_(access) {
  if (!path || *path == "-" || *path == "/dev/stdout") return;
  if (path->empty()) {
    throw lineup::Error(lineup::ErrorCode::usage, "the name after -o is empty",
                        "name a file, or leave out -o");
  }
  path_ = *path;
  if (is_stream(path_)) return;
  if (std::error_code ignored; fs::is_directory(path_, ignored)) {
    errno = EISDIR;
    throw io_error("write " + in_quotes(path_));
  }
  if (!replace_ && is_taken(path_)) throw already_exists(path_);
  if (::access(folder_of(resolved(path_)).c_str(), W_OK) != 0) {
    throw io_error("write " + in_quotes(path_));
  }
}

bool Output::is_terminal() const {
  return is_standard() && isatty(STDOUT_FILENO) == 1;
}

void Output::write(std::string_view bytes) const {
  if (is_standard()) {
    print(bytes);
  } else if (is_stream(path_)) {
    const Descriptor stream(open(path_.c_str(), O_WRONLY | O_NOCTTY));
    if (stream.get() < 0) throw io_error("write " + in_quotes(path_));
    write_all(stream.get(), bytes, in_quotes(path_));
  } else {
    write_atomically(bytes);
  }
}

void Output::write_atomically(std::string_view bytes) const {
  const std::string name = in_quotes(path_);
  const fs::path target = resolved(path_);
  const TemporaryFile file(folder_of(target));
  if (file.descriptor() < 0) throw io_error("write " + name);
  write_all(file.descriptor(), bytes, name);
  // A file system without modes may refuse; the file then has the only mode there is.
  fchmod(file.descriptor(), access_ == Access::owner_only ? 0600 : usual_mode(target));
  if (fsync(file.descriptor()) != 0 && errno != EINVAL) throw io_error("write " + name);
  if (!replace_) {
    // Unlike rename, link fails if the name was taken meanwhile. Not every file system has it.
    if (link(file.path(), target.c_str()) == 0) return;
    if (is_taken(target)) throw already_exists(path_);
  }
  if (std::rename(file.path(), target.c_str()) != 0) throw io_error("write " + name);
}

}  // namespace cli
