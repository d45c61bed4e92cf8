// Every container is one line here.
#include <array>

#include "lineup/container/container.hpp"

namespace lineup::container {

extern const Container office, mail, chat, html, encoded_text, json_strings, quoting, print;

std::span<const Container* const> containers() {
  static constexpr std::array all{
      &office,        //
      &mail,          //
      &chat,          // Before html, since Telegram exports pages.
      &html,          //
      &encoded_text,  //
      &json_strings,  //
      &quoting,       //
      &print,         //
  };
  return all;
}

}  // namespace lineup::container
