// JSON (RFC 8259) with the place of each value, which no parser that builds a tree keeps.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/base/span.hpp"

namespace lineup::layout {

/// Text that is not JSON. Readers turn it into an Error, or try another layout.
struct JsonFault {
  std::size_t at;
  std::string_view expected;
};

/// The order in which an object's values count.
enum class KeyOrder { sorted, as_written };

class JsonScanner {
 public:
  JsonScanner(std::string_view text, std::size_t at, KeyOrder order = KeyOrder::sorted)
      : text_(text), at_(at), order_(order) {}

  /// The next character after white space and the quote signs of mail, or 0 at the end.
  char peek();
  [[nodiscard]] std::size_t position() const { return at_; }

  /// Reads a value, without recursion. Throws JsonFault, or Error beyond hf::max_depth.
  Span value();
  /// What the last value says: a string unescaped, a number or a literal as written, and for an
  /// array or an object all of those in it but null, with ", " between them.
  [[nodiscard]] std::string_view said() const { return said_; }

  /// Reads an array or an object, and calls visit(key, span) after value() has read each member.
  void members(const std::function<void(const std::string&, Span)>& visit);

 private:
  // The scalars of a container as a linked list, so that sorting its members moves no text.
  struct Leaf {
    Span text;
    std::uint32_t next;
  };
  struct Chain {
    std::string key;
    std::uint32_t first;
    std::uint32_t last;
  };
  struct Open {
    char closer;
    std::size_t first_chain;
  };

  bool take(char c);
  void read_scalar(std::string& out);
  void read_string(std::string& out);
  void read_escape(std::string& out);
  char32_t read_hex();
  void read_key(std::string& key);
  void read_container();
  void open_container();
  void begin_member();
  void close_container();

  std::string_view text_;
  std::size_t at_;
  KeyOrder order_;
  std::string said_;
  std::string leaf_text_;
  std::vector<Leaf> leaves_;
  std::vector<Chain> chains_;
  std::vector<Open> open_;
};

/// `text` as a JSON string.
std::string json_string(std::string_view text);

}  // namespace lineup::layout
