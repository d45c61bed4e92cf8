#include "lineup/layout/html/bookmarks.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lineup/base/scan.hpp"
#include "lineup/container/html/entities.hpp"
#include "lineup/container/html/page.hpp"
#include "lineup/container/html/tokens.hpp"
#include "lineup/layout/blocks/blocks.hpp"

namespace lineup::layout::html {
namespace {

using container::markup::Tag;
using container::markup::Token;

// Importers go by the tags as they come, and not by a tree.
class BookmarkReader {
 public:
  explicit BookmarkReader(std::string_view text)
      : text_(text), builder_(Format::html, "a browser's bookmarks", text) {}

  DocumentPtr read() && {
    for (std::string_view rest = text_; !rest.empty();) take(container::markup::take_token(rest));
    end_bookmark();
    if (builder_.size() == 0) return nullptr;
    Document document = std::move(builder_).finish();
    document.tree = tree_of_pieces(document);
    return share(std::move(document));
  }

 private:
  // How far a term has been read.
  enum class Part { outside, before_link, title, after_link };

  void take(const Token& token) {
    const bool starts = token.kind == Token::start;
    const Tag tag = starts || token.kind == Token::end ? token.tag : Tag::other;
    if (tag == Tag::dl && starts) {
      part_ = Part::outside;  // A term with a list under it is a folder.
      groups_.push_back(no_item);
    } else if (tag == Tag::dl) {
      end_bookmark();
      if (groups_.size() > 1) groups_.pop_back();
    } else if (tag == Tag::dt && starts) {
      end_bookmark();
      part_ = Part::before_link;
      slot_ = span_in(text_, token.source);
      title_.clear();
    } else if (tag == Tag::hr || tag == Tag::html || tag == Tag::body ||
               token.kind == Token::unfinished) {
      end_bookmark();
      groups_.back() = no_item;
    } else if (has(tag, container::markup::heading)) {
      end_bookmark();
    } else if (part_ != Part::outside) {
      take_inside(token, tag);
    }
  }

  void take_inside(const Token& token, Tag tag) {
    const std::string_view source = container::markup::trim_html(token.source);
    if (!source.empty()) slot_.end = span_in(text_, source).end;
    if (part_ == Part::before_link && tag == Tag::a) {
      part_ = Part::title;
      link_ = token.source;
    } else if (part_ == Part::title && tag == Tag::a) {
      part_ = token.kind == Token::end ? Part::after_link : Part::outside;
    } else if (part_ == Part::title && token.kind == Token::text) {
      container::markup::append_decoded(title_, token.source);
    }
  }

  void end_bookmark() {
    if (std::exchange(part_, Part::outside) != Part::after_link) return;
    if (groups_.back() == no_item) groups_.back() = builder_.add_group("bookmark");
    // A toolbar may show icons alone.
    if (trim(title_).empty()) title_ = container::markup::attribute_in(link_, "href").value_or("");
    builder_.add(groups_.back(), slot_, trim(title_));
  }

  std::string_view text_;
  Builder builder_;
  std::vector<std::uint32_t> groups_{no_item};  // For each open folder.
  Part part_ = Part::outside;
  Span slot_;
  std::string_view link_;
  std::string title_;
};

}  // namespace

bool is_bookmark_file(std::string_view text) {
  constexpr std::size_t reach = 512;
  const std::string start = lower_case(trim_front(text.substr(0, reach)));
  if (start.starts_with("<!doctype netscape-bookmark-file")) return true;
  // The list must open above all terms, or their order would decide whether it is within reach.
  return start.starts_with('<') && contains(start, "<dt><") &&
         start.find("<dl><p>") < start.find("<dt");
}

DocumentPtr read_bookmarks(std::string_view text) {
  return BookmarkReader(text).read();
}

}  // namespace lineup::layout::html
