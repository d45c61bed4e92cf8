// Every container is one line here.
#include "lineup/container/registry.hpp"

#include <array>

namespace lineup::container {

extern const Container office, mail, chat, html, encoded_text, json_strings, quoting, fences, print;

std::span<const Container* const> containers() {
  static constexpr std::array all{
      &office,        //
      &mail,          //
      &chat,          // Before html, since Telegram exports pages.
      &html,          //
      &encoded_text,  //
      &json_strings,  //
      &quoting,       //
      &fences,        //
      &print,         //
  };
  return all;
}

bool only_tidies(const Container& container) {
  return &container == &quoting || &container == &fences || &container == &print;
}

bool holds_files(const Container& container) {
  return &container == &office || &container == &mail;
}

}  // namespace lineup::container
