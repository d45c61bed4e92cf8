// The search for a sealed message among the ways to read what was received.
#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/error.hpp"
#include "lineup/list/texts.hpp"
#include "lineup/options.hpp"
#include "lineup/search/attempt.hpp"

namespace lineup::search {

/// Takes lists likeliest first, and remembers them for repair() and failure(). The options and each
/// list must outlive it.
class Search {
 public:
  /// Each set of items costs a key derivation; further ones are passed over.
  static constexpr std::size_t max_keys = 4;

  explicit Search(const Options& options);

  /// Looks for options.original in `text`, if there is an original, and tries what it finds.
  std::optional<std::string> try_text(std::string_view text);
  /// Tries `items` from the top down and from the bottom up.
  std::optional<std::string> try_list(const list::Texts& items);
  /// Tries changes to all that was tried, if the options ask for that.
  std::optional<std::string> repair();
  /// "No message", with what was read and what to try next.
  [[nodiscard]] Error failure() const;

 private:
  Lock* lock_for(const list::Texts& items, list::Canon canon);
  Lock* original_lock();
  std::optional<std::string> try_draft(Lock& lock, Draft draft);
  std::vector<Attempt> mended_attempts();

  const Options* options_;
  list::Texts original_;
  std::string_view text_;
  list::Texts found_;  // The original's items as they occur in text_.
  std::vector<const list::Texts*> lists_;
  std::deque<Lock> locks_;
  std::vector<Attempt> attempts_;
  std::vector<std::string> repair_report_;
};

}  // namespace lineup::search
