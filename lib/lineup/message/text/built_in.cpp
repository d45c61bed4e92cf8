// Has the assembler copy model.bin into the read-only data, which a compiler would take long over.
#include <cstdint>

#include "lineup/message/text/model.hpp"

#ifdef __APPLE__
#define LINEUP_ENTER_DATA ".pushsection __TEXT,__const\n"
#define LINEUP_HIDDEN(name) ".globl " name "\n.private_extern " name "\n" name ":\n"
#else
#define LINEUP_ENTER_DATA ".pushsection .rodata\n"
#define LINEUP_HIDDEN(name) ".globl " name "\n.hidden " name "\n" name ":\n"
#endif

// clang-format off
__asm__(LINEUP_ENTER_DATA
        ".balign 8\n"
        LINEUP_HIDDEN("lineup_text_model_size")
        ".long 2f - 1f\n"
        ".balign 8\n"
        LINEUP_HIDDEN("lineup_text_model")
        "1: .incbin \"" LINEUP_TEXT_MODEL "\"\n"
        "2:\n"
        ".popsection\n");
// clang-format on

extern "C" const std::uint32_t lineup_text_model_size __asm__("lineup_text_model_size");
extern "C" const char lineup_text_model[] __asm__("lineup_text_model");

namespace lineup::message::text {

std::string_view built_in_model() {
  return {lineup_text_model, lineup_text_model_size};
}

}  // namespace lineup::message::text
