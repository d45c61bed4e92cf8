#include "lineup/layout/json/scanner.hpp"

#include <algorithm>
#include <charconv>
#include <limits>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/quoting.hpp"
#include "lineup/error.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout {
namespace {

constexpr std::uint32_t no_leaf = std::numeric_limits<std::uint32_t>::max();
constexpr std::string_view escape_letters = "\"\\bfnrt/";
constexpr std::string_view escaped_characters = "\"\\\b\f\n\r\t/";

// The size of the number that `text` starts with, or 0.
std::size_t number_size(std::string_view text) {
  std::size_t at = 0;
  const auto take = [&](std::string_view set) {
    if (at == text.size() || !is_any_of(text[at], set)) return false;
    ++at;
    return true;
  };
  const auto digits = [&] {
    const std::size_t begin = at;
    while (at < text.size() && is_digit(text[at])) ++at;
    return at > begin;
  };
  take("-");
  if (!take("0") && !digits()) return 0;
  if (take(".") && !digits()) return 0;
  if (!take("eE")) return at;
  take("+-");
  return digits() ? at : 0;
}

}  // namespace

char JsonScanner::peek() {
  bool line_start = false;
  for (; at_ < text_.size(); ++at_) {
    const char c = text_[at_];
    line_start = line_start || is_line_end(c);
    const bool blank = is_any_of(c, " \t\x1A\r\n") || (line_start && container::is_quote_sign(c));
    if (c == '\xC2' && text_.substr(at_).starts_with("\u00A0")) {
      ++at_;
    } else if (!blank) {
      return c;
    }
  }
  return 0;
}

bool JsonScanner::take(char c) {
  if (peek() != c) return false;
  ++at_;
  return true;
}

char32_t JsonScanner::read_hex() {
  const std::string_view digits = text_.substr(at_, 4);
  std::uint32_t unit = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), unit, 16).ptr - digits.data() !=
      4) {
    throw JsonFault{at_, "four hex digits"};
  }
  at_ += 4;
  return unit;
}

void JsonScanner::read_escape(std::string& out) {
  const char letter = at_ < text_.size() ? text_[at_] : ' ';
  const std::size_t known = escape_letters.find(letter);
  if (known == std::string_view::npos && letter != 'u')
    throw JsonFault{at_, "an escape such as \\n or \\\\"};
  ++at_;
  if (letter != 'u') {
    out += escaped_characters[known];
    return;
  }
  char32_t code = read_hex();
  if (code >= 0xD800 && code < 0xDC00 && text_.substr(at_).starts_with("\\u")) {
    at_ += 2;
    const char32_t low = read_hex();
    if (low >= 0xDC00 && low < 0xE000) {
      code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
    } else {
      at_ -= 6;
    }
  }
  append_utf8(out, code >= 0xD800 && code < 0xE000 ? U'\uFFFD' : code);
}

void JsonScanner::read_string(std::string& out) {
  const std::size_t begin = at_++;
  while (true) {
    const std::size_t run = at_;
    while (at_ < text_.size() && text_[at_] != '"' && text_[at_] != '\\' &&
           !is_line_end(text_[at_]))
      ++at_;
    out.append(text_.substr(run, at_ - run));
    if (at_ == text_.size()) throw JsonFault{begin, "a closing quote for the string"};
    if (is_line_end(text_[at_])) {
      // Mail wraps long lines at any space. A string that runs into the next one is not closed.
      if (peek() == '"') throw JsonFault{begin, "a closing quote for the string"};
      out += ' ';
    } else if (text_[at_++] == '"') {
      return;
    } else {
      read_escape(out);
    }
  }
}

void JsonScanner::read_scalar(std::string& out) {
  if (peek() == '"') {
    read_string(out);
    return;
  }
  const std::string_view rest = text_.substr(at_);
  std::size_t size = number_size(rest);
  // The last three are not JSON, but Python writes them.
  for (const std::string_view literal : {"true", "false", "null", "NaN", "Infinity", "-Infinity"}) {
    if (size == 0 && rest.starts_with(literal)) size = literal.size();
  }
  if (size == 0) throw JsonFault{at_, "a value"};
  out.append(rest.substr(0, size));
  at_ += size;
}

void JsonScanner::read_key(std::string& key) {
  if (peek() != '"') throw JsonFault{at_, "a key in double quotes"};
  read_string(key);
  if (!take(':')) throw JsonFault{at_, "a colon"};
}

void JsonScanner::open_container() {
  if (open_.size() + 1 >= hf::max_depth) {
    throw over_limit("the JSON", hf::max_depth, "levels of nesting", "flatten its values");
  }
  open_.push_back({text_[at_++] == '[' ? ']' : '}', chains_.size()});
}

void JsonScanner::begin_member() {
  // An array's members are never sorted, so they share one chain.
  const Open& open = open_.back();
  if (open.closer == '}' || chains_.size() == open.first_chain)
    chains_.push_back({{}, no_leaf, no_leaf});
  if (open.closer == '}') read_key(chains_.back().key);
}

void JsonScanner::close_container() {
  const auto members = chains_.begin() + static_cast<std::ptrdiff_t>(open_.back().first_chain);
  const auto by_key = [](const Chain& a, const Chain& b) { return a.key < b.key; };
  if (order_ == KeyOrder::sorted && !std::is_sorted(members, chains_.end(), by_key)) {
    std::stable_sort(members, chains_.end(), by_key);
  }
  Chain& parent = *(members - 1);
  for (auto member = members; member != chains_.end(); ++member) {
    if (member->first == no_leaf) continue;
    (parent.first == no_leaf ? parent.first : leaves_[parent.last].next) = member->first;
    parent.last = member->last;
  }
  chains_.erase(members, chains_.end());
  open_.pop_back();
}

void JsonScanner::read_container() {
  leaf_text_.clear();
  leaves_.clear();
  open_.clear();
  chains_.assign(1, {{}, no_leaf, no_leaf});
  do {
    const char next = peek();
    if (next == '[' || next == '{') {
      open_container();
      if (peek() != open_.back().closer) {
        begin_member();
        continue;
      }
    } else {
      const auto begin = static_cast<std::uint32_t>(leaf_text_.size());
      read_scalar(leaf_text_);
      if (next != 'n') {
        const auto leaf = static_cast<std::uint32_t>(leaves_.size());
        leaves_.push_back({{begin, static_cast<std::uint32_t>(leaf_text_.size())}, no_leaf});
        Chain& chain = chains_.back();
        (chain.first == no_leaf ? chain.first : leaves_[chain.last].next) = leaf;
        chain.last = leaf;
      }
    }
    while (!open_.empty() && take(open_.back().closer)) close_container();
    if (open_.empty()) break;
    if (!take(','))
      throw JsonFault{at_, open_.back().closer == ']' ? "a comma or ]" : "a comma or }"};
    begin_member();
  } while (!open_.empty());
}

Span JsonScanner::value() {
  const char first = peek();
  const auto begin = static_cast<std::uint32_t>(at_);
  said_.clear();
  if (first == '[' || first == '{') {
    read_container();
    for (std::uint32_t leaf = chains_[0].first; leaf != no_leaf; leaf = leaves_[leaf].next) {
      said_.append(leaf == chains_[0].first ? "" : ", ").append(leaves_[leaf].text.of(leaf_text_));
    }
  } else {
    read_scalar(said_);
  }
  return {begin, static_cast<std::uint32_t>(at_)};
}

void JsonScanner::members(const std::function<void(const std::string&, Span)>& visit) {
  const char closer = peek() == '[' ? ']' : '}';
  ++at_;
  if (take(closer)) return;
  std::string key;
  do {
    key.clear();
    if (closer == '}') read_key(key);
    visit(key, value());
  } while (take(','));
  if (!take(closer)) throw JsonFault{at_, closer == ']' ? "a comma or ]" : "a comma or }"};
}

std::string json_string(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string result = "\"";
  for (const char c : text) {
    if (c != '"' && c != '\\' && static_cast<unsigned char>(c) >= 0x20) {
      result += c;
    } else if (const std::size_t known = escaped_characters.find(c);
               known != std::string_view::npos) {
      result += {'\\', escape_letters[known]};
    } else {
      result.append("\\u00") += {hex[c >> 4], hex[c & 0xF]};
    }
  }
  return result += '"';
}

}  // namespace lineup::layout
