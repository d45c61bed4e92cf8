// Has the assembler copy the tables into the read-only data, which a compiler would take long over.
#include "lineup/message/built_in.hpp"

#include <cstdint>

// clang-format off
#if defined(__wasm__)
// This assembler has no .pushsection, and wants the size of every data symbol.
#define LINEUP_OBJECT(name, contents) \
  ".section .rodata." name ",\"\",@\n.globl " name "\n.hidden " name "\n.p2align 3\n" \
  name ":\n" contents ".L" name "_end:\n.size " name ", .L" name "_end - " name "\n"
#define LINEUP_LENGTH(name) ".int32 .L" name "_end - " name "\n"
#elif defined(__APPLE__)
#define LINEUP_OBJECT(name, contents) \
  ".pushsection __TEXT,__const\n.globl " name "\n.private_extern " name "\n.balign 8\n" \
  name ":\n" contents "L" name "_end:\n.popsection\n"
#define LINEUP_LENGTH(name) ".long L" name "_end - " name "\n"
#else
#define LINEUP_OBJECT(name, contents) \
  ".pushsection .rodata\n.globl " name "\n.hidden " name "\n.balign 8\n" \
  name ":\n" contents ".L" name "_end:\n.popsection\n"
#define LINEUP_LENGTH(name) ".long .L" name "_end - " name "\n"
#endif

// Defines `name` as the bytes of the file at `path` in this folder, and `name`_size as their count.
#define LINEUP_EMBED(name, path) \
  __asm__(LINEUP_OBJECT(#name, ".incbin \"" LINEUP_MESSAGE_FOLDER "/" path "\"\n") \
          LINEUP_OBJECT(#name "_size", LINEUP_LENGTH(#name))); \
  extern "C" const std::uint32_t name##_size __asm__(#name "_size"); \
  extern "C" const char name[] __asm__(#name) /* NOLINT(bugprone-macro-parentheses) */
// clang-format on

LINEUP_EMBED(lineup_text_model, "text/model.bin");
LINEUP_EMBED(lineup_languages, "language/tables.bin");
LINEUP_EMBED(lineup_seed_words, "seed/english.txt");

namespace lineup::message {

std::string_view built_in_model() {
  return {lineup_text_model, lineup_text_model_size};
}

std::string_view built_in_languages() {
  return {lineup_languages, lineup_languages_size};
}

std::string_view built_in_seed_words() {
  return {lineup_seed_words, lineup_seed_words_size};
}

}  // namespace lineup::message
