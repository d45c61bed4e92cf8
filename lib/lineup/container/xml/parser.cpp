#include "lineup/container/xml/parser.hpp"

// expat.h declares its limits on entities only to those who say that it was built with them.
#define XML_DTD 1
#include <expat.h>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <memory>
#include <new>
#include <string>

#include "lineup/base/scan.hpp"
#include "lineup/base/wording.hpp"
#include "lineup/limits.hpp"

namespace lineup::container::xml {
namespace {

// expat copies what it is given, so a large text goes in by parts.
constexpr std::size_t chunk_bytes = std::size_t{1} << 20;
constexpr float max_amplification = 2;

class Parser {
 public:
  Parser(std::string_view text, Handler& handler, std::string_view what, Declarations declarations)
      : text_(text),
        // Pasting puts white space before the declaration, which XML forbids.
        lead_(std::min(text.find_first_not_of(" \t\r\n"), text.size())),
        handler_(&handler),
        what_(what),
        allowed_(declarations) {
    if (!expat_) throw std::bad_alloc();
    XML_Parser expat = expat_.get();
    XML_SetUserData(expat, this);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(expat, max_expanded_bytes);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(expat, max_amplification);
    XML_SetElementHandler(expat, guarded<&Parser::start>, guarded<&Parser::end>);
    XML_SetCharacterDataHandler(expat, guarded<&Parser::characters>);
    XML_SetSkippedEntityHandler(expat, guarded<&Parser::unknown_entity>);
    XML_SetCommentHandler(expat, guarded<&Parser::comment>);
    XML_SetProcessingInstructionHandler(expat, guarded<&Parser::instruction>);
    XML_SetEntityDeclHandler(expat, declared);
    XML_SetAttlistDeclHandler(expat, declared);
    XML_SetExternalEntityRefHandler(expat, [](XML_Parser from, auto...) -> int {
      guarded<&Parser::external_entity>(XML_GetUserData(from));
      return XML_STATUS_OK;
    });
  }

  void run() {
    for (std::size_t at = lead_, parsed = lead_;;) {
      const std::string_view chunk = text_.substr(at, chunk_bytes);
      at += chunk.size();
      const bool last = at == text_.size();
      const XML_Status status =
          XML_Parse(expat_.get(), chunk.data(), static_cast<int>(chunk.size()), last ? 1 : 0);
      if (thrown_) std::rethrow_exception(thrown_);
      if (status != XML_STATUS_OK) throw_fault();
      if (last) return;
      parsed = std::max(parsed, offset());
      if (at - parsed > max_markup_bytes) {
        throw over_limit("a tag or comment in " + what_, max_markup_bytes, "bytes");
      }
    }
  }

 private:
  // An exception must not pass through expat, which is C.
  template <auto method, typename... Arguments>
  static void guarded(void* data, Arguments... arguments) {
    auto* self = static_cast<Parser*>(data);
    if (self->thrown_) return;
    try {
      (self->*method)(arguments...);
    } catch (...) {
      self->thrown_ = std::current_exception();
      XML_StopParser(self->expat_.get(), XML_FALSE);
    }
  }
  template <typename... Arguments>
  static void declared(void* data, Arguments... /*arguments*/) {
    guarded<&Parser::count_declaration>(data);
  }

  [[nodiscard]] std::size_t offset() const {
    return lead_ +
           static_cast<std::size_t>(std::max<XML_Index>(0, XML_GetCurrentByteIndex(expat_.get())));
  }
  [[nodiscard]] Span span() const {
    const std::size_t begin = offset();
    return span_between(begin,
                        begin + static_cast<std::size_t>(XML_GetCurrentByteCount(expat_.get())));
  }

  void start(const char* name, const char** pairs) {
    if (++depth_ > max_depth) {
      throw over_limit("the nesting of elements in " + what_, max_depth, "levels", "flatten them");
    }
    if (skipped_depth_ > 0) return;
    const auto count = static_cast<std::size_t>(XML_GetSpecifiedAttributeCount(expat_.get()) / 2);
    if (!handler_->start({name, local_part(name), span(), pairs, count})) skipped_depth_ = depth_;
  }
  void end(const char* name) {
    if (skipped_depth_ == 0) handler_->end(local_part(name), span().end);
    if (skipped_depth_ == depth_--) skipped_depth_ = 0;
  }
  void characters(const char* piece, int size) {
    if (skipped_depth_ == 0) handler_->text({piece, static_cast<std::size_t>(size)});
  }
  void unknown_entity(const char* name, int is_parameter) {
    if (skipped_depth_ == 0 && is_parameter == 0) handler_->text(std::string("&") + name + ";");
  }
  void external_entity() {
    if (skipped_depth_ == 0) handler_->text(span().of(text_));
  }
  void comment(const char* /*content*/) {
    if (skipped_depth_ == 0) handler_->remark(span());
  }
  void instruction(const char* /*target*/, const char* content) { comment(content); }
  void count_declaration() {
    if (allowed_ == Declarations::refused) {
      throw Error(Cause::limit,
                  what_ + " declares entities or attributes, as no office program does",
                  "have the file sent or saved again");
    }
    if (++declarations_ > max_declarations) {
      throw over_limit("the DOCTYPE of " + what_, max_declarations, "declarations", "remove it");
    }
  }

  [[noreturn]] void throw_fault() const {
    const XML_Error code = XML_GetErrorCode(expat_.get());
    if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      throw over_limit("the expansion of entities in " + what_, max_expanded_bytes, "bytes",
                       "write their text in their place");
    }
    const std::string fault = code == XML_ERROR_INVALID_TOKEN ? "a character that XML forbids there"
                              : code == XML_ERROR_NO_ELEMENTS ? "it ends too soon"
                                                              : XML_ErrorString(code);
    throw Error(Cause::malformed,
                what_ + " is not valid XML at " +
                    position_in(text_, std::min(offset(), text_.size())) + ": " + fault,
                "mend it there, or save it anew");
  }

  std::string_view text_;
  std::size_t lead_;
  Handler* handler_;
  std::string what_;
  Declarations allowed_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> expat_{XML_ParserCreate("UTF-8"),
                                                                 XML_ParserFree};
  std::exception_ptr thrown_;
  std::size_t depth_ = 0;
  std::size_t skipped_depth_ = 0;  // That of the element being passed over, or 0.
  std::size_t declarations_ = 0;
};

}  // namespace

std::string_view Tag::operator[](std::string_view wanted) const {
  for (std::size_t index = 0; index < attributes; ++index) {
    if (local_part(key(index)) == wanted) return value(index);
  }
  return {};
}

std::size_t Tag::number(std::string_view wanted, std::size_t otherwise) const {
  return leading_number((*this)[wanted]).value_or(otherwise);
}

std::optional<std::size_t> leading_number(std::string_view text) {
  constexpr std::uint64_t huge = 1'000'000'000;
  if (text.empty() || !is_digit(text[0])) return std::nullopt;
  std::uint64_t number = 0;
  for (; !text.empty() && is_digit(text[0]); text.remove_prefix(1)) {
    number = std::min(huge, number * 10 + static_cast<std::uint64_t>(text[0] - '0'));
  }
  return static_cast<std::size_t>(number);
}

void parse(std::string_view text, Handler& handler, std::string_view what,
           Declarations declarations) {
  Parser(text, handler, what, declarations).run();
}

}  // namespace lineup::container::xml
