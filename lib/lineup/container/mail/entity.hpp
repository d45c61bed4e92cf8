// A mail, or one of its parts: headers and a body (RFC 5322 and RFC 2045).
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lineup::container {

class Entity {
 public:
  /// `bytes` must outlive this. The body starts after a blank line, or else at the first line that
  /// is no header.
  explicit Entity(std::string_view bytes);

  [[nodiscard]] std::string_view body() const { return body_; }
  /// Unfolded; empty if there is none. Names are given in lower case.
  [[nodiscard]] std::string header(std::string_view name) const;
  /// A header's value before its parameters, in lower case, such as "text/plain".
  [[nodiscard]] std::string token(std::string_view name) const;
  /// A parameter of a header. One in the pieces and the charset of RFC 2231 is put together.
  [[nodiscard]] std::string parameter(std::string_view name, std::string_view attribute) const;

 private:
  struct Header {
    std::string_view name;
    std::string_view value;  // With its line ends.
  };

  std::vector<Header> headers_;
  std::string_view body_;
};

/// Whether a line starts as a header does.
bool is_header(std::string_view line);

/// A header's text in UTF-8, with its encoded words (RFC 2047) decoded.
std::string header_text(std::string_view value);

/// The iconv name for `bytes` that a mail says are in `charset`; empty if they must tell.
std::string encoding_for(std::string_view charset, std::string_view bytes);

}  // namespace lineup::container
