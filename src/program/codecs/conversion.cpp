#include "codecs/conversion.hpp"

#include <unistd.h>

#include <algorithm>
#include <ostream>
#include <streambuf>
#include <utility>

#include "hf/error.hpp"
#include "hf/text.hpp"
#include "io/console.hpp"
#include "io/input.hpp"
#include "io/output.hpp"
#include "io/printable.hpp"
#include "lineup/limits.hpp"

namespace cli {
namespace {

using lineup::Error;
using lineup::ErrorCode;

/// Standard output in large writes, with the progress line shown between them.
class Results : public std::streambuf {
 public:
  Results(Console& console, std::string_view stage) : console_(&console), stage_(stage) {}

  void begin_work() {
    if (!std::exchange(working_, true)) console_->working(stage_);
  }

  void write_out() {
    console_->idle();
    working_ = false;
    print(std::exchange(pending_, {}));
  }

 protected:
  std::streamsize xsputn(const char* bytes, std::streamsize size) override {
    pending_.append(bytes, size);
    if (pending_.size() >= std::size_t{1} << 16) {
      write_out();
      begin_work();
    }
    return size;
  }

  int_type overflow(int_type character) override {
    const char byte = traits_type::to_char_type(character);
    xsputn(&byte, 1);
    return traits_type::not_eof(character);
  }

 private:
  Console* console_;
  std::string_view stage_;
  std::string pending_;
  bool working_ = false;
};

/// Gives the library's errors their line, if there is one, and a hint.
void convert_one(const Conversion& conversion, std::string_view operand, std::size_t line,
                 std::ostream& out) {
  const auto failure = [&](const hf::Error& error, const std::string& hint) {
    const std::string place = line == 0 ? "" : "line " + std::to_string(line) + ": ";
    return Error(ErrorCode::bad_input, place + error.what(), hint);
  };
  try {
    conversion.convert(operand, out);
  } catch (const hf::ParseError& error) {
    throw failure(error, conversion.input);
  } catch (const hf::DomainError& error) {
    throw failure(error, conversion.domain);
  } catch (const hf::LimitError& error) {
    throw failure(error, "use a smaller input; a short one can stand for a huge result");
  }
}

void convert_lines(const Conversion& conversion, Console& console, Results& results,
                   std::ostream& out) {
  if (isatty(STDIN_FILENO) == 1) console.note("reading one a line; Ctrl-D ends the input");
  LineReader lines("line", hf::max_text_bytes);
  while (const auto line = lines.next()) {
    if (line->find_first_not_of(" \t\r") != std::string::npos) {
      results.begin_work();
      convert_one(conversion, *line, lines.line_number(), out);
    }
    if (!lines.ready()) results.write_out();  // A co-process waits for this before it goes on.
  }
}

const Codec& find_codec(std::string_view name) {
  std::string names;
  for (const Codec& codec : all_codecs()) {
    if (codec.name == name) return codec;
    names.append(names.empty() ? "" : ", ").append(codec.name);
  }
  throw Error(ErrorCode::usage, "there is no codec " + in_quotes(name), "use one of " + names);
}

}  // namespace

Operand codec_operand() {
  Operand operand{.name = "CODEC", .required = true};
  for (const Codec& codec : all_codecs()) operand.choices.push_back(codec.name);
  return operand;
}

std::vector<Option> codec_options() {
  return {{"ulimit", '\0', "U", "in a tree, the naturals below U are atoms; the default is 0"},
          {"size", '\0', "K", "the number of members, for tuple and perm"}};
}

std::string describe_codecs() {
  std::string lists = "Codecs for flat lists:";
  std::string trees = "Codecs for trees, each a flat one applied again to every member:";
  for (const Codec& codec : all_codecs()) {
    std::string& text = codec.gives_trees() ? trees : lists;
    text.append(text.ends_with(':') ? " " : ", ").append(codec.name);
    text.append(" (").append(codec.summary).append(")");
  }
  return lists + ".\n" + trees + ".";
}

CodecChoice choose_codec(const Arguments& arguments) {
  const Codec& codec = find_codec(arguments.operand(0).value_or(""));
  const std::string name(codec.name);
  for (const std::string option : {"ulimit", "dot", "tree"}) {
    if (arguments.has(option) && !codec.gives_trees()) {
      throw arguments.misuse(
          ("--" + option).append(" is for trees, and ").append(name).append(" gives flat lists"));
    }
  }
  CodecChoice choice{&codec, natural_option(arguments, "ulimit").value_or(0), {}};
  if (const auto size = natural_option(arguments, "size")) {
    if (codec.size_use == Codec::SizeUse::none) {
      throw arguments.misuse("--size is for tuple and perm, not " + name);
    }
    if (*size > hf::max_items) {
      throw lineup::over_limit("--size", hf::max_items, "items", "use a smaller size");
    }
    choice.size = size->get_ui();
  }
  return choice;
}

std::optional<hf::Natural> natural_option(const Arguments& arguments, std::string_view name) {
  const auto text = arguments.value(name);
  if (!text) return std::nullopt;
  try {
    return hf::parse_natural(*text);
  } catch (const hf::ParseError&) {
    throw arguments.misuse("--" + std::string(name) + " takes a natural in decimal digits, not " +
                           in_quotes(*text));
  }
}

void convert_operands(const Arguments& arguments, Console& console, const Conversion& conversion) {
  Results results(console, conversion.stage);
  std::ostream out(&results);
  out.exceptions(std::ios::badbit);  // Lets the error of a failed write through.
  try {
    if (const std::string operand = arguments.operand(1).value_or("-"); operand == "-") {
      convert_lines(conversion, console, results, out);
    } else {
      results.begin_work();
      convert_one(conversion, operand, 0, out);
    }
  } catch (const std::exception&) {
    results.write_out();
    throw;
  }
  results.write_out();
}

}  // namespace cli
