#include "lineup/container/office/budget.hpp"

#include <algorithm>
#include <string>

#include "lineup/limits.hpp"

namespace lineup::container::office_files {
namespace {

constexpr std::string_view hint = "if you trust it, unpack the list or save its sheet as CSV";

[[noreturn]] void throw_out_of_proportion() {
  throw Error(Cause::limit,
              "the file looks like a ZIP bomb: it unpacks to more than " +
                  std::to_string(max_ratio) + " times its size",
              std::string(hint));
}

}  // namespace

Budget::Budget(const Input& input)
    : in_proportion_(
          std::max<std::uint64_t>(harmless_bytes, std::uint64_t{max_ratio} * input.bytes.size())),
      room_(input.room),
      kept_before_(max_list_bytes - std::min(input.room, max_list_bytes)) {}

void Budget::unpack(std::uint64_t bytes) {
  if (bytes > in_proportion_ - unpacked_) throw_out_of_proportion();
  unpacked_ += bytes;
  if (unpacked_ > max_unpacked_bytes) {
    throw over_limit("what the file unpacks to", max_unpacked_bytes, "bytes", hint);
  }
}

void Budget::keep(std::uint64_t bytes) {
  if (bytes > in_proportion_ - kept_) throw_out_of_proportion();
  kept_ += bytes;
  if (kept_ > room_) throw_over_room();
  if (kept_before_ + kept_ > max_text_bytes) throw_over_text();
}

void throw_over_text() {
  throw over_limit("the text that the file unpacks to", max_text_bytes, "bytes", hint);
}

}  // namespace lineup::container::office_files
