#include "io/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>

#include "io/descriptor.hpp"
#include "io/paths.hpp"
#include "io/printable.hpp"
#include "io/process.hpp"

namespace cli {
namespace {

namespace fs = std::filesystem;

// A device or a pipe is written in place, since it cannot be renamed over.
bool is_stream(const std::string& path) {
  std::error_code ignored;
  return fs::is_other(fs::status(path, ignored));
}

// Unlike a pipe or a terminal, a disk has something to lose.
bool is_disk(const std::string& path) {
  std::error_code ignored;
  return fs::is_block_file(path, ignored);
}

bool is_taken(const std::string& path) {
  struct stat status{};
  return lstat(path.c_str(), &status) == 0;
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

// A file that is replaced keeps its owner and group, or else is left alone.
void keep_owner(int descriptor, const fs::path& path, const std::string& name) {
  struct stat old{};
  struct stat fresh{};
  if (stat(path.c_str(), &old) != 0 || fstat(descriptor, &fresh) != 0) return;
  if (old.st_uid == fresh.st_uid && old.st_gid == fresh.st_gid) return;
  if (fchown(descriptor, old.st_uid, old.st_gid) == 0) return;
  throw lineup::Error(lineup::ErrorCode::bad_input,
                      "cannot replace " + name + " and keep its owner and group",
                      "choose another name, or remove that file first");
}

// Some devices and file systems have nothing to sync.
void sync(int descriptor, const std::string& name) {
  if (fsync(descriptor) != 0 && errno != EINVAL) throw io_error("write " + name);
}

}  // namespace

void print(std::string_view bytes) {
  write_all(STDOUT_FILENO, bytes, "to standard output");
}

Output::Output(const std::optional<std::string>& path, bool replace, Access access)
    : replace_(replace), access_(access) {
  if (!path || *path == "-") return;
  descriptor_ = descriptor_named(*path);
  if (descriptor_ == STDOUT_FILENO) return;
  if (path->empty()) {
    throw lineup::Error(lineup::ErrorCode::usage, "the name after -o is empty",
                        "name a file, or leave out -o");
  }
  path_ = *path;
  if (descriptor_) {
    const int flags = fcntl(*descriptor_, F_GETFL);
    if (flags >= 0 && (flags & O_ACCMODE) != O_RDONLY) return;
    errno = EBADF;
    throw io_error("write " + in_quotes(path_));
  }
  if (!replace_ && is_disk(path_)) {
    throw lineup::Error(lineup::ErrorCode::bad_input, in_quotes(path_) + " is a disk",
                        "add --force to overwrite it, or choose another name");
  }
  if (is_stream(path_)) return;
  if (std::error_code ignored; fs::is_directory(path_, ignored)) {
    errno = EISDIR;
    throw io_error("write " + in_quotes(path_));
  }
  if (!replace_ && is_taken(path_)) throw already_exists(path_);
  if (std::error_code ignored; fs::is_symlink(through_links(path_), ignored)) {
    errno = ELOOP;
    throw io_error("write " + in_quotes(path_));
  }
  if (::access(folder_of(through_links(path_)).c_str(), W_OK) != 0) {
    throw io_error("write " + in_quotes(path_));
  }
}

bool Output::is_terminal() const {
  return is_standard() && isatty(STDOUT_FILENO) == 1;
}

void Output::write(std::string_view bytes) const {
  if (is_standard()) {
    print(bytes);
  } else if (descriptor_) {
    write_all(*descriptor_, bytes, in_quotes(path_));  // As it was opened, such as for appending.
  } else if (is_stream(path_)) {
    const Descriptor stream(open(path_.c_str(), O_WRONLY | O_NOCTTY));
    if (stream.get() < 0) throw io_error("write " + in_quotes(path_));
    write_all(stream.get(), bytes, in_quotes(path_));
    if (is_disk(path_)) sync(stream.get(), in_quotes(path_));
  } else {
    write_atomically(bytes);
  }
}

void Output::write_atomically(std::string_view bytes) const {
  const std::string name = in_quotes(path_);
  const fs::path target = through_links(path_);
  const TemporaryFile file(folder_of(target));
  if (file.descriptor() < 0) throw io_error("write " + name);
  write_all(file.descriptor(), bytes, name);
  keep_owner(file.descriptor(), target, name);
  // A file system without modes may refuse; the file then has the only mode there is.
  fchmod(file.descriptor(), access_ == Access::owner_only ? 0600 : usual_mode(target));
  sync(file.descriptor(), name);
  // Unlike rename, link fails if the name was taken meanwhile. Not every file system has it.
  if (replace_ || link(file.path(), target.c_str()) != 0) {
    if (!replace_ && is_taken(target)) throw already_exists(path_);
    if (std::rename(file.path(), target.c_str()) != 0) throw io_error("write " + name);
  }
  // The new name is on the disk only once its folder is. One that cannot be read cannot be synced.
  const Descriptor folder(open(folder_of(target).c_str(), O_RDONLY | O_DIRECTORY));
  if (folder.get() >= 0) sync(folder.get(), name);
}

void Output::confirm(Console& console, const std::string& what) const {
  if (!is_standard()) console.say("wrote " + what + " to " + in_quotes(path_));
}

}  // namespace cli
