// A chat that was copied or exported.
#include <algorithm>
#include <utility>
#include <vector>

#include "lineup/base/scan.hpp"
#include "lineup/container/chat/talk.hpp"
#include "lineup/container/container.hpp"
#include "lineup/container/html/signs.hpp"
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

// Whatever the dates look like, a chat's senders are people, and a log's are levels or programs.
bool shows_itself(const Input& input) {
  const Talk talk = talk_in_text(trim_front(input.text.value_or("")).substr(0, sample_bytes));
  const auto from_people = std::count_if(talk.begin(), talk.end(), [](const Message& message) {
    const std::string& name = message.sender;
    const bool is_level = std::any_of(name.begin(), name.end(), is_upper) &&
                          std::none_of(name.begin(), name.end(), is_lower);
    return !name.empty() && !is_level && name.find_first_of("[]_=/") == std::string::npos;
  });
  return talk.size() > 1 && static_cast<std::size_t>(from_people) * 2 > talk.size();
}

std::vector<Part> lists_in_text(std::string_view text, const Edition& edition) {
  std::vector<Part> parts = lists_in(talk_in_text(text), edition);
  // A page's source has lines of many recurring shapes. Its text is searched in its turn.
  if (text.size() > most_guessed_bytes || markup::look_of(text) >= markup::Look::fragment) {
    return parts;
  }
  for (const Talk& talk : talks_between_headers(text)) {
    for (Part& part : lists_in(talk, Edition())) {
      const auto is_same = [&](const Part& known) { return trim(known.bytes) == trim(part.bytes); };
      if (part.doubt < doubt::small_talk && std::none_of(parts.begin(), parts.end(), is_same) &&
          edition.mends()) {
        parts.push_back(std::move(part));
      }
    }
  }
  return parts;
}

std::vector<Part> open(const Input& input) {
  const std::string_view text = trim_front(input.text.value_or(""));
  const Edition& edition = input.edition;
  if (is_telegram_page(text.substr(0, sample_bytes))) return lists_in(talk_in_html(text), edition);
  if (is_json(text)) return lists_in(talk_in_json(text, edition), edition);
  return lists_in_text(text, edition);
}

}  // namespace

extern const Container chat{"a chat", recognise, open, shows_itself};

}  // namespace lineup::container
