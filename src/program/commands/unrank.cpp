#include <ostream>

#include "codecs/conversion.hpp"
#include "codecs/drawing.hpp"
#include "commands/commands.hpp"
#include "hf/text.hpp"

namespace cli {
namespace {

/// A list's natural, unless it is slow to find or too long to read.
Caption natural_caption(const CodecChoice& choice) {
  return [&choice](const hf::Tree& list) {
    if (list.node_count() > 1000) return std::string();
    const hf::Natural n = choice.codec->rank_tree(list, choice.ulimit);
    return hf::bit_length(n) <= 128 ? n.get_str() : std::string();
  };
}

void write_value(std::ostream& out, const hf::Natural& n, const CodecChoice& choice,
                 const Arguments& arguments) {
  if (!choice.codec->gives_trees()) {
    out << choice.codec->unrank_list(n, choice.size) << '\n';
    return;
  }
  const hf::Tree tree = choice.codec->unrank_tree(n, choice.ulimit);
  if (arguments.has("dot")) {
    draw_graph(out, tree, natural_caption(choice));
  } else if (arguments.has("tree")) {
    draw_outline(out, tree, natural_caption(choice));
  } else {
    out << tree << '\n';
  }
}

int run_unrank(const Arguments& arguments, Console& console) {
  arguments.at_most_one({"dot", "tree"});
  const CodecChoice choice = choose_codec(arguments);
  if (choice.codec->size_use == Codec::SizeUse::needed_to_unrank && choice.size.value_or(0) == 0) {
    throw arguments.misuse(std::string(choice.codec->name) + " needs a --size of 1 or more");
  }
  const hf::Natural count = natural_option(arguments, "count").value_or(1);
  const auto unrank = [&](std::string_view text, std::ostream& out) {
    hf::Natural n = hf::parse_natural(text);
    for (const hf::Natural end = n + count; n < end; ++n) write_value(out, n, choice, arguments);
  };
  convert_operands(
      arguments, console,
      {"unranking", "write a natural as decimal digits alone, such as 42",
       "the ranks of --size K end at K! - 1; without --size, any natural will do", unrank});
  return 0;
}

}  // namespace

Command unrank_command() {
  static const std::string description =
      "Prints the value that NATURAL stands for, as nested lists; rank goes back. With no NATURAL, "
      "it reads one a line from standard input.\n" +
      describe_codecs();
  return {.name = "unrank",
          .summary = "turn a natural number into a set, tuple, permutation or tree",
          .usage = "CODEC [NATURAL] [OPTION...]",
          .description = description,
          .operands = {codec_operand(), {.name = "NATURAL"}},
          .options = with_common_options(
              {codec_options(),
               {{"count", '\0', "N", "print N values: those of NATURAL, NATURAL + 1 and so on"},
                {"dot", '\0', "", "write a tree for Graphviz, with equal subtrees shared"},
                {"tree", '\0', "", "draw a tree with one line a node"}}}),
          .examples = {"lineup unrank perm 0 --size 3 --count 6", "lineup unrank hfs 42 --tree",
                       "lineup unrank hff 2008 --dot | dot -Tsvg -o tree.svg"},
          .run = run_unrank};
}

}  // namespace cli
