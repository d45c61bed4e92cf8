#include <ostream>
#include <vector>

#include "hf/error.hpp"
#include "hf/text.hpp"

namespace hf {
namespace {

std::string decimal(std::uint32_t n) {
  return std::to_string(n);
}

std::string decimal(const Natural& n) {
  return n.fits_ulong_p() ? std::to_string(n.get_ui()) : n.get_str();
}

template <class Member>
std::string list_text(std::span<const Member> list) {
  std::string text = "[";
  for (const Member& member : list) {
    if (text.size() > 1) text += ',';
    text += decimal(member);
  }
  text += ']';
  return text;
}

/// Passes the text of `root` to `write`, in pieces.
template <class Write>
void write_tree(const Tree& root, Write write) {
  if (root.text_size() > max_text_bytes) {
    throw LimitError("the tree's text would pass the limit of 512 MiB");
  }
  constexpr std::size_t piece_size = std::size_t{1} << 16;
  std::string piece;
  std::vector<std::span<const Tree>> unwritten;  // Of each open list.
  const auto begin = [&](const Tree& tree) {
    if (tree.is_atom()) {
      piece += decimal(tree.value());
    } else {
      piece += '[';
      unwritten.push_back(tree.children());
    }
  };

  begin(root);
  while (!unwritten.empty()) {
    if (unwritten.back().empty()) {
      piece += ']';
      unwritten.pop_back();
      continue;
    }
    if (piece.back() != '[') piece += ',';
    if (piece.size() >= piece_size) {
      write(piece);
      piece.clear();
    }
    const Tree& next = unwritten.back().front();
    unwritten.back() = unwritten.back().subspan(1);
    begin(next);
  }
  write(piece);
}

}  // namespace

std::string to_string(std::span<const Natural> list) {
  return list_text(list);
}

std::string to_string(std::span<const std::uint32_t> list) {
  return list_text(list);
}

std::string to_string(const Tree& tree) {
  std::string text;
  write_tree(tree, [&](const std::string& piece) {
    if (text.empty()) text.reserve(static_cast<std::size_t>(tree.text_size()));
    text += piece;
  });
  return text;
}

std::ostream& operator<<(std::ostream& out, const Tree& tree) {
  write_tree(tree, [&](const std::string& piece) {
    out.write(piece.data(), static_cast<std::streamsize>(piece.size()));
  });
  return out;
}

}  // namespace hf
