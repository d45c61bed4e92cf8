#include "io/process.hpp"

#include <gmp.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <new>

// Signal handlers can only reach globals, and may only call async-signal-safe functions.
namespace cli {
namespace {

constexpr std::array fatal_signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};

std::atomic<const char*> temporary_path = nullptr;
std::atomic<int> silent_terminal = -1;
termios usual_settings;
termios silent_settings;
std::atomic<std::size_t> progress_width = 0;
bool errors_in_json = false;

void put(int descriptor, std::string_view text) {
  [[maybe_unused]] const auto written = write(descriptor, text.data(), text.size());
}

void undo() {
  if (const char* path = temporary_path) unlink(path);
  if (const int terminal = silent_terminal; terminal >= 0) {
    tcsetattr(terminal, TCSAFLUSH, &usual_settings);  // Half a passphrase must not reach the shell.
    put(terminal, "\n");
  }
  erase_progress_line();
}

void on_fatal_signal(int number) {
  undo();
  std::signal(number, SIG_DFL);
  std::raise(number);
}

void on_continue(int /*number*/) {
  if (const int terminal = silent_terminal; terminal >= 0) {
    tcsetattr(terminal, TCSANOW, &silent_settings);
  }
}

void handle(int number, void (*handler)(int)) {
  struct sigaction action{};
  sigaction(number, nullptr, &action);
  if (action.sa_handler == SIG_IGN) return;  // As under nohup.
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(number, &action, nullptr);
}

constexpr std::string_view memory_cause = "out of memory";
constexpr std::string_view memory_hint = "allow lineup more memory, or give it a smaller input";

[[noreturn]] void end_out_of_memory() {
  undo();
  using Pieces = std::array<std::string_view, 5>;
  for (const auto piece : Pieces{"lineup: ", memory_cause, "\nlineup: hint: ", memory_hint, "\n"}) {
    put(STDERR_FILENO, piece);
  }
  if (errors_in_json) {
    for (const auto piece : Pieces{R"({"ok":false,"error":{"code":4,"message":")", memory_cause,
                                   R"(","hint":")", memory_hint, "\"}}\n"}) {
      put(STDOUT_FILENO, piece);
    }
  }
  _exit(static_cast<int>(lineup::ErrorCode::bad_input));
}

// GMP cannot go on after a failed allocation, nor let an exception pass.
void* allocated(void* block) {
  if (block == nullptr) end_out_of_memory();
  return block;
}

// Memory can also run out where no exception may pass: in a destructor, or on another thread.
void on_terminate() {
  try {
    if (const auto thrown = std::current_exception()) std::rethrow_exception(thrown);
  } catch (const std::bad_alloc&) {
    end_out_of_memory();
  } catch (...) {
    put(STDERR_FILENO, "lineup: internal error\n");
  }
  undo();
  std::abort();
}

}  // namespace

void prepare_process(bool json) {
  errors_in_json = json;
  for (const int number : fatal_signals) handle(number, on_fatal_signal);
  handle(SIGCONT, on_continue);
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size becomes an error like a full disk.
  const rlimit no_core{0, 0};     // A core file would hold the key.
  setrlimit(RLIMIT_CORE, &no_core);
#ifdef __linux__
  prctl(PR_SET_DUMPABLE, 0);  // The limit does not stop a dump that is piped to a program.
#endif
#ifdef M_TRIM_THRESHOLD
  // Each stage of a long list frees what the next one needs, and the system clears every page anew.
  constexpr int largest_kept_block = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, largest_kept_block);
  mallopt(M_TRIM_THRESHOLD, 4 * largest_kept_block);
#endif
  std::set_terminate(on_terminate);
  mp_set_memory_functions([](std::size_t size) { return allocated(std::malloc(size)); },
                          [](void* block, std::size_t, std::size_t size) {
                            return allocated(std::realloc(block, size));
                          },
                          nullptr);
}

lineup::Error out_of_memory() {
  return {lineup::ErrorCode::bad_input, std::string(memory_cause), std::string(memory_hint)};
}

void end_on_closed_pipe() {
  on_fatal_signal(SIGPIPE);
  _exit(128 + SIGPIPE);  // The signal was blocked.
}

void show_progress_line(std::string_view line) {
  progress_width = line.size();
  put(STDERR_FILENO, line);
}

// Spaces work on every terminal, as an escape sequence would not.
void erase_progress_line() {
  std::array<char, 128> blank{};
  const std::size_t width = std::min(progress_width.exchange(0), blank.size() - 2);
  if (width == 0) return;
  blank.fill(' ');
  blank[0] = blank[width + 1] = '\r';
  put(STDERR_FILENO, {blank.data(), width + 2});
}

EchoOff::EchoOff(int terminal) {
  tcgetattr(terminal, &usual_settings);
  silent_settings = usual_settings;
  silent_settings.c_lflag &= ~static_cast<tcflag_t>(ECHO | ECHONL);
  silent_terminal = terminal;
  tcsetattr(terminal, TCSANOW, &silent_settings);
}

EchoOff::~EchoOff() {
  tcsetattr(silent_terminal, TCSANOW, &usual_settings);
  silent_terminal = -1;
}

TemporaryFile::TemporaryFile(const std::string& folder) : path_(folder + "/.lineup-XXXXXX") {
  // mkstemp writes the name before it makes the file, so a signal at any moment finds it.
  temporary_path = path_.c_str();
  descriptor_ = mkstemp(path_.data());
}

TemporaryFile::~TemporaryFile() {
  if (descriptor_ >= 0) {
    close(descriptor_);
    unlink(path_.c_str());
  }
  temporary_path = nullptr;
}

}  // namespace cli
