// A chat that was copied or exported.
#include <algorithm>

#include "lineup/base/scan.hpp"
#include "lineup/container/chat/talk.hpp"
#include "lineup/container/container.hpp"
#include "lineup/container/unwrapper.hpp"

namespace lineup::container {
namespace {

// An export shows what it is in its first messages.
constexpr std::size_t sample_bytes = 8192;

bool is_json(std::string_view text) {
  const std::string_view start = trim_front(text.starts_with('[') ? text.substr(1) : text);
  return start.starts_with('{');
}

bool is_telegram_page(std::string_view sample) {
  return sample.starts_with("<!DOCTYPE html>") && contains(sample, "<div class=\"history\">");
}

// Lines of a log look the same, but have their dates as computers write them.
bool is_whatsapp_export(std::string_view sample) {
  const Talk talk = talk_in_text(sample);
  const auto is_dated = [](const Message& message) {
    return !message.moment.day.empty() && message.moment.day.find(' ') <= 2;
  };
  return talk.size() > 1 && std::all_of(talk.begin(), talk.end(), is_dated);
}

Match recognise(const Input& input) {
  if (!input.text) return Match::none;
  const std::string_view sample = trim_front(*input.text).substr(0, sample_bytes);
  if (is_telegram_page(sample)) return Match::likely;
  if (is_json(sample)) {
    const bool exported =
        contains(sample, R"("type": "message")") || contains(sample, R"("type":"message")");
    return exported ? Match::likely : Match::possible;
  }
  // The talk of years is too large to be opened on a mere guess.
  const bool large = input.bytes.size() > most_guessed_bytes;
  return large && is_whatsapp_export(sample) ? Match::likely : Match::possible;
}

std::vector<Part> open(const Input& input) {
  const std::string_view text = trim_front(input.text.value_or(""));
  if (is_telegram_page(text.substr(0, sample_bytes))) return lists_in(talk_in_html(text));
  return lists_in(is_json(text) ? talk_in_json(text) : talk_in_text(text));
}

}  // namespace

extern const Container chat{"a chat", recognise, open};

}  // namespace lineup::container
