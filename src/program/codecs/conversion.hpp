// What rank and unrank share: the codec and its options, and the loop over the operands.
#pragma once

#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "codecs/codec.hpp"
#include "options/arguments.hpp"

namespace cli {

Operand codec_operand();
std::vector<Option> codec_options();
/// Paragraphs for help.
std::string describe_codecs();

struct CodecChoice {
  const Codec* codec;
  hf::Natural ulimit;
  Size size;
};

/// Throws a usage error for an unknown codec, or an option that it does not take.
CodecChoice choose_codec(const Arguments& arguments);

/// The value of an option. Throws a usage error unless it is a natural.
std::optional<hf::Natural> natural_option(const Arguments& arguments, std::string_view name);

struct Conversion {
  std::string_view stage;  ///< For the progress line.
  std::string input;       ///< What an operand must be, for hints.
  std::string domain;      ///< The same, for an operand that could be parsed.
  /// Writes the results for one operand, with their line ends.
  std::function<void(std::string_view operand, std::ostream& out)> convert;
};

/// Converts the second operand or, without one, each line of standard input that is not blank.
/// Stops at the first failure, with all earlier results written.
void convert_operands(const Arguments& arguments, Console& console, const Conversion& conversion);

}  // namespace cli
