// Whatever hide accepts, reveal returns.
#include <cstdio>

#include "choices.hpp"
#include "lineup/lineup.hpp"
#include "target.hpp"

void fuzz(std::string_view input) {
  const unsigned choice = take_choice(input);
  const unsigned second = choice == 0 ? 0 : take_choice(input);
  lineup::ReadOptions read = read_options_of(choice);
  const lineup::WriteOptions write{.format = format_of(second)};
  const lineup::Options options{
      .mode = (second & 8) != 0 ? lineup::Mode::raw : lineup::Mode::sealed,
      .trim = (second & 16) != 0};
  const std::string message(second >> 5, 'e');
  const std::string sent = lineup::hide_in_file(input, message, options, read, write).bytes;
  if (sent.empty()) return;

  // The layout must be recognised, but for a raw list in the layout that was named.
  if (options.mode == lineup::Mode::sealed ||
      (write.format && write.format != lineup::file_capacity(input, {}, read).summary->format)) {
    read.format.reset();
  }
  try {
    const std::string revealed = lineup::reveal_from_file(sent, options, read);
    // In a short list, a wrong reading passes the check once in some thousand runs.
    require(revealed == message || (options.mode == lineup::Mode::sealed &&
                                    lineup::file_capacity(sent, {}, read).check_bits < 32),
            "the message is the one that was hidden");
  } catch (const lineup::Error& error) {
    std::fprintf(stderr, "%s\n", sent.c_str());
    require(false, error.what());
  }
}
