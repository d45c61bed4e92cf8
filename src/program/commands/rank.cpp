#include <ostream>

#include "codecs/conversion.hpp"
#include "commands/commands.hpp"
#include "hf/text.hpp"

namespace cli {
namespace {

int run_rank(const Arguments& arguments, Console& console) {
  const CodecChoice choice = choose_codec(arguments);
  const Codec& codec = *choice.codec;
  const auto rank = [&](std::string_view value, std::ostream& out) {
    const hf::Natural n = codec.gives_trees()
                              ? codec.rank_tree(hf::parse_tree(value), choice.ulimit)
                              : codec.rank_list(value, choice.size);
    out << n.get_str() << '\n';
  };
  const std::string hint = std::string(codec.name) + " takes " + std::string(codec.domain);
  convert_operands(arguments, console, {"ranking", hint, hint, rank});
  return 0;
}

}  // namespace

Command rank_command() {
  static const std::string description =
      "Prints the natural number of VALUE, a list such as [1,0,2] or [[],[[]]]; unrank goes back. "
      "With no VALUE, it reads one a line from standard input.\n" +
      describe_codecs();
  return {.name = "rank",
          .summary = "turn a set, tuple, permutation or tree into its natural number",
          .usage = "CODEC [VALUE] [OPTION...]",
          .description = description,
          .operands = {codec_operand(), {.name = "VALUE"}},
          .options = with_common_options({codec_options()}),
          .examples = {"lineup rank perm '[1,4,0,2,3]' --size 5", "lineup rank hfs '[[],[[]]]'"},
          .run = run_rank};
}

}  // namespace cli
