#include "io/descriptor.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "io/process.hpp"

namespace cli {
namespace {

const char* next_step(int error) {
  switch (error) {
    case ENOENT:
    case ENOTDIR:
      return "check the name and its folder";
    case EISDIR:
      return "name a file, not a folder";
    case EACCES:
    case EPERM:
    case EROFS:
      return "check the permissions, or use another file";
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
      return "free some space, or write somewhere else";
    case ENAMETOOLONG:
      return "use a shorter name";
    default:
      return "check the file or device, and try again";
  }
}

// Whether a call that failed is worth repeating. Some callers hand over non-blocking pipes.
bool ready_again(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd waiting{descriptor, event, 0};
  return poll(&waiting, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace

lineup::Error io_error(const std::string& action) {
  const int error = errno;
  return {lineup::ErrorCode::bad_input, "cannot " + action + ": " + std::strerror(error),
          next_step(error)};
}

void write_all(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const auto written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EPIPE) {
      end_on_closed_pipe();
    } else if (!ready_again(descriptor, POLLOUT)) {
      throw io_error("write " + name);
    }
  }
}

std::size_t read_some(int descriptor, std::span<char> buffer, const std::string& name) {
  while (true) {
    const auto size = read(descriptor, buffer.data(), buffer.size());
    if (size >= 0) return size;
    if (!ready_again(descriptor, POLLIN)) throw io_error("read " + name);
  }
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

}  // namespace cli
