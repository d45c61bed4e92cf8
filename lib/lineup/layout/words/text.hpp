// The words by which comments, prose and source code are known. They are for a WordSet.
#pragma once

#include <array>
#include <string_view>

#include "lineup/identity/vocabulary.hpp"

namespace lineup::layout::words {

/// A comment with one of these is about the item under it.
inline constexpr auto pointers = std::to_array<Words>({
    {"en", "next fixme"},
    {"de", "nächste nächsten nächster nächstes"},
    {"es", "siguiente"},
    {"fr", "suivant suivante"},
    {"it", "prossimo prossima"},
    {"nl", "volgende"},
    {"pt", "próximo próxima"},
    {"ru", "следующий следующая следующее"},
});

/// What a clause starts with after a comma, and a name hardly does.
inline constexpr auto clause_openers = std::to_array<Words>({
    {"en",
     "although and as because but either even except for from he however i if in including is it "
     "nor not or provided she since so such that then there they though to unless was we when "
     "where whether which while who whom whose with without yet you"},
    {"de", "aber als bis da damit dass daß denn doch ob oder sondern um und was weil wenn wie wo"},
    {"es", "aunque como con cuando cuyo donde ni para pero porque pues que se si sino y"},
    {"fr", "avec car comme dont elle et il je mais ni on où parce pour puis quand que qui si"},
    {"it", "che dove ma mentre non per perché quando"},
    {"nl", "dat maar omdat terwijl waar want zodat"},
    {"pl", "aby ale bo gdy jak która które który że żeby"},
    {"pt", "mas não onde pois"},
    {"ru", "а где если и как когда которая которые который но потому чем что чтобы"},
});

/// Of files that hold a program. With a space between them.
inline constexpr std::string_view code_extensions =
    "asm awk bash bat c cc clj cmake cmd cpp cs css cxx dart el erl ex f90 go gradle h hpp hs java "
    "jl js jsx kt less lisp lua m m4 mjs mk ml nix php pl pm proto ps1 py r rb rs s scala scm scss "
    "sh sql swift tcl tex tf ts tsx vb vim zig zsh";

/// Of files that hold a program's settings.
inline constexpr std::string_view settings_extensions =
    "cfg cnf conf config desktop env ini properties reg service";

/// How a statement starts, as written.
inline constexpr auto statements = std::to_array<std::string_view>(
    {"#include ", "#define ", "#if",    "#endif",  "#pragma ", "import ",   "package ", "using ",
     "def ",      "elif ",    "func ",  "fn ",     "pub ",     "function ", "return ",  "const ",
     "var ",      "let ",     "local ", "public ", "private ", "static ",   "void ",    "int ",
     "if (",      "if [",     "for (",  "while (", "else:",    "try:",      "except ",  "raise ",
     "require ",  "export ",  "ifeq ",  "ifdef ",  ".PHONY",   "SELECT ",   "FROM ",    "WHERE ",
     "CREATE ",   "INSERT ",  "ALTER ", "RUN ",    "COPY ",    "WORKDIR ",  "ENV ",     "CMD ",
     "@echo ",    "(def",     "(let ",  "(setq ",  "puts ",    "my $",      "echo ",    "set -"});
/// Lines that close a block. With a space between them.
inline constexpr std::string_view block_ends = "fi done esac end else endif then do pass";
/// Commands of a shell. With a space between them.
inline constexpr std::string_view commands =
    "apt apt-get awk cargo cat cc cd chmod chown cmake cp curl docker gcc git grep install ln ls "
    "make mkdir mv npm pip pip3 python python3 rm sed source ssh sudo systemctl tar touch wget";

}  // namespace lineup::layout::words
