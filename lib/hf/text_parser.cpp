#include <algorithm>
#include <charconv>
#include <vector>

#include "hf/detail/bounds.hpp"
#include "hf/detail/tree_pool.hpp"
#include "hf/error.hpp"
#include "hf/text.hpp"

namespace hf {
namespace {

/// The decimal digits of 2^max_bits.
constexpr auto max_digits = static_cast<std::size_t>(max_bits * 0.30102999566398120) + 1;

Natural decimal_value(std::string_view digits) {
  unsigned long small = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), small).ec == std::errc()) {
    return small;
  }
  digits.remove_prefix(digits.find_first_not_of('0'));
  if (digits.size() > max_digits) detail::check_bit_count(max_bits + 1);
  Natural n(std::string(digits), 10);
  detail::check_argument(n);
  return n;
}

class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  /// Consumes `token` if it is next.
  bool accept(char token) {
    skip_space();
    if (position_ == text_.size() || text_[position_] != token) return false;
    ++position_;
    return true;
  }

  void expect(char token, const char* expected) {
    if (!accept(token)) fail(expected);
  }

  void expect_end() {
    skip_space();
    if (position_ != text_.size()) fail("the end");
  }

  Natural natural(const char* expected) {
    skip_space();
    const std::size_t start = position_;
    skip_while([](char c) { return c >= '0' && c <= '9'; });
    if (position_ == start) fail(expected);
    return decimal_value(text_.substr(start, position_ - start));
  }

 private:
  template <class Predicate>
  void skip_while(Predicate matches) {
    while (position_ < text_.size() && matches(text_[position_])) ++position_;
  }

  void skip_space() {
    skip_while([](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); });
  }

  [[noreturn]] void fail(const char* expected) const {
    throw ParseError(std::string("expected ") + expected + " at character " +
                     std::to_string(position_ + 1) + ", but found " + found());
  }

  /// Never the text's own control characters, as the message may reach a terminal.
  [[nodiscard]] std::string found() const {
    if (position_ == text_.size()) return "the end";
    const auto byte = static_cast<unsigned char>(text_[position_]);
    if (byte > ' ' && byte <= '~') return {'\'', text_[position_], '\''};
    constexpr std::string_view hex = "0123456789abcdef";
    return std::string("the byte 0x") + hex[byte / 16] + hex[byte % 16];
  }

  std::string_view text_;
  std::size_t position_ = 0;
};

}  // namespace

Natural parse_natural(std::string_view text) {
  Scanner scanner(text);
  Natural n = scanner.natural("a natural in decimal digits");
  scanner.expect_end();
  return n;
}

Naturals parse_naturals(std::string_view text) {
  Scanner scanner(text);
  Naturals list;
  scanner.expect('[', "'['");
  if (!scanner.accept(']')) {
    const std::size_t size = std::count(text.begin(), text.end(), ',') + 1;
    detail::check_item_count(size);
    list.reserve(size);
    do {
      list.push_back(scanner.natural("a natural"));
    } while (scanner.accept(','));
    scanner.expect(']', "',' or ']'");
  }
  scanner.expect_end();
  return list;
}

Tree parse_tree(std::string_view text) {
  Scanner scanner(text);
  detail::TreePool pool;
  std::vector<Tree> members;        // Of all the open lists.
  std::vector<std::size_t> starts;  // Where each open list begins in `members`.
  while (true) {
    Tree tree;
    if (scanner.accept('[')) {
      detail::check_depth(starts.size() + 1);
      if (!scanner.accept(']')) {
        starts.push_back(members.size());
        continue;
      }
    } else {
      tree = pool.atom(scanner.natural("a natural or '['"));
    }

    while (!starts.empty()) {
      detail::check_item_count(members.size() + 1);
      members.push_back(std::exchange(tree, {}));
      if (scanner.accept(',')) break;
      scanner.expect(']', "',' or ']'");
      tree = pool.list(std::span(members).subspan(starts.back()));
      members.resize(starts.back());
      starts.pop_back();
    }
    if (starts.empty()) {
      scanner.expect_end();
      return tree;
    }
  }
}

}  // namespace hf
