#include "lineup/layout/blocks/components.hpp"

#include <algorithm>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/base/unicode.hpp"
#include "lineup/container/quoting.hpp"
#include "lineup/limits.hpp"

namespace lineup::layout {
namespace {

// What follows the first colon that is in no quoted parameter.
std::string value_of(std::string_view line) {
  std::size_t at = 0;
  for (bool quoted = false; at < line.size() && (quoted || line[at] != ':'); ++at) {
    quoted = quoted != (line[at] == '"');
  }
  std::string value;
  for (++at; at < line.size(); ++at) {
    const bool escaped = line[at] == '\\' && at + 1 < line.size();
    at += escaped ? 1 : 0;
    value += escaped && to_lower(line[at]) == 'n' ? '\n' : line[at];
  }
  return value;
}

// In lower case, and without a group such as "item1.".
std::string name_of(std::string_view line) {
  line = line.substr(0, line.find_first_of(":;"));
  return lower_case(line.substr(line.rfind('.') + 1));
}

class Parser {
 public:
  Parser(std::string_view text, std::string_view kind, std::size_t level,
         const std::vector<std::string_view>& properties,
         const std::function<void(Component&&)>& visit)
      : text_(text), kind_(kind), level_(level), properties_(&properties), visit_(&visit) {}

  void take(std::string_view line) {
    // An indented file has no folding that could be told from its indent, but still its BEGINs.
    const std::string_view words = trim(line);
    const bool indented = is_any_of(line[0], " \t");
    const bool folded = indented && !open_.empty() && offset_in(line, words) > open_.back().indent;
    if (wanted_ != nowhere && folded) {
      pending_ += line.substr(open_.back().indent + 1);
      return;
    }
    store();
    if (folded) return;
    if (starts_in_any_case(words, "begin:")) {
      begin(line, words);
    } else if (!open_.empty() && starts_in_any_case(words, "end:")) {
      end(line, words);
    } else if (open_.size() == level_ + 1) {
      const auto found = std::find(properties_->begin(), properties_->end(), name_of(words));
      if (found == properties_->end()) return;
      wanted_ = static_cast<std::size_t>(found - properties_->begin());
      pending_ = trim_front(line);
    } else if (open_.size() <= level_) {
      apart_ = true;
    }
  }

  void finish() const {
    if (!open_.empty())
      throw malformed_at(text_, open_.back().offset, kind_, "no END for the BEGIN");
  }

 private:
  static constexpr std::size_t nowhere = std::string_view::npos;
  struct Open {
    std::string name;
    std::size_t offset;
    std::size_t indent;
  };

  static std::string name_after_colon(std::string_view words) {
    return lower_case(trim(words.substr(words.find(':') + 1)));
  }

  void store() {
    if (wanted_ != nowhere && current_.values[wanted_].empty()) {
      current_.values[wanted_] = value_of(pending_);
    }
    wanted_ = nowhere;
  }

  void begin(std::string_view line, std::string_view words) {
    if (open_.size() == max_component_depth) {
      throw over_limit("the nesting of components", max_component_depth, "levels", "mend the file");
    }
    if (open_.size() == level_) {
      current_ = {name_after_colon(words), span_in(text_, line),
                  std::vector<std::string>(properties_->size()), std::exchange(apart_, false)};
    }
    apart_ = apart_ || open_.size() < level_;
    open_.push_back({name_after_colon(words), offset_in(text_, words), offset_in(line, words)});
  }

  void end(std::string_view line, std::string_view words) {
    if (name_after_colon(words) != open_.back().name) {
      throw malformed_at(text_, open_.back().offset, kind_, "no END for the BEGIN");
    }
    open_.pop_back();
    if (open_.size() != level_) return;
    current_.span.end = span_in(text_, trim_back(line)).end;
    (*visit_)(std::move(current_));
  }

  std::string_view text_;
  std::string_view kind_;
  std::size_t level_;
  const std::vector<std::string_view>* properties_;
  const std::function<void(Component&&)>* visit_;
  std::vector<Open> open_;
  Component current_;
  bool apart_ = false;
  std::size_t wanted_ = nowhere;  // Which property `pending_` is.
  std::string pending_;
};

}  // namespace

void read_components(std::string_view text, const Opening& opening, std::string_view kind,
                     std::size_t level, const std::vector<std::string_view>& properties,
                     const std::function<void(Component&&)>& visit) {
  Parser parser(text, kind, level, properties, visit);
  container::Lines lines(text.substr(opening.offset), opening.depth);
  while (const auto line = lines.next()) {
    if (!trim(line->text).empty()) parser.take(line->text);
  }
  parser.finish();
}

std::string content_line(std::string_view name, std::string_view value, std::string_view line_end) {
  constexpr std::size_t widest = 75;
  std::string line = std::string(name) + ':';
  for (std::size_t width = line.size(); !value.empty();) {
    std::string next(value.substr(0, std::max<std::size_t>(first_character(value).size, 1)));
    value.remove_prefix(next.size());
    if (next == "\n")
      next = "\\n";
    else if (is_any_of(next[0], "\\,;"))
      next.insert(0, "\\");
    if (width + next.size() > widest) {
      line.append(line_end) += ' ';
      width = 1;
    }
    line += next;
    width += next.size();
  }
  return line.append(line_end);
}

}  // namespace lineup::layout
