#include "io/console.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <system_error>
#include <utility>

#include "io/printable.hpp"
#include "io/process.hpp"

namespace cli {
namespace {

using std::chrono::steady_clock;
using namespace std::chrono_literals;

bool is_vital(const lineup::Notice& notice) {
  return notice.cause == lineup::Cause::weak_match ||
         notice.cause == lineup::Cause::stale_message || !notice.needed_option().empty();
}

}  // namespace

Console::Console() : terminal_(isatty(STDERR_FILENO) == 1) {}

Console::~Console() {
  if (!ticker_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
    erase_progress_line();
  }
  wake_.notify_one();
  ticker_.join();
}

void Console::note(const lineup::Notice& notice) {
  notes_.push_back(notice);
  if (quiet_ && !is_vital(notice)) return;
  if (held_) {
    held_->push_back(notice);
  } else {
    print(notice.line());
  }
}

void Console::hold_notes() {
  held_.emplace();
}

bool Console::release_notes() {
  constexpr std::size_t usual_lines = 3;
  std::vector<lineup::Notice> notices =
      std::exchange(held_, std::nullopt).value_or(std::vector<lineup::Notice>());
  for (const lineup::Cause cause : {lineup::Cause::suits_sturdy, lineup::Cause::key_column}) {
    if (notices.size() <= usual_lines) break;
    std::erase_if(notices, [&](const lineup::Notice& notice) {
      return notice.cause == cause && !is_vital(notice);
    });
  }
  for (const lineup::Notice& notice : notices) print(notice.line());
  return notices.size() < usual_lines;
}

void Console::report(std::string_view text) {
  print(text);
}

void Console::say(std::string_view text) {
  if (!quiet_) print(text);
}

void Console::error(const lineup::Error& error) {
  idle();
  release_notes();
  print(error.what());
  for (std::string_view rest = error.hint(); !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    print("hint: " + std::string(line));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
}

void Console::print(std::string_view line) {
  const std::lock_guard lock(mutex_);
  erase_progress_line();
  std::fputs(("lineup: " + printable(line) + "\n").c_str(), stderr);
}

void Console::working(std::string_view stage) {
  if (quiet_ || !terminal_) return;
  const std::lock_guard lock(mutex_);
  if (stage_.empty()) started_ = steady_clock::now();
  stage_ = stage;
  if (ticker_.joinable()) return;
  try {
    ticker_ = std::thread(&Console::tick, this);
  } catch (const std::system_error&) {
    terminal_ = false;  // The work can go on without a show of progress.
  }
}

void Console::idle() {
  const std::lock_guard lock(mutex_);
  stage_.clear();
  erase_progress_line();
}

void Console::tick() {
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, 200ms, [&] { return closing_; })) {
    const auto seconds = (steady_clock::now() - started_) / 1s;
    if (stage_.empty() || seconds < 1) continue;
    erase_progress_line();
    show_progress_line("lineup: " + stage_ + " (" + std::to_string(seconds) + " s)");
  }
}

}  // namespace cli
