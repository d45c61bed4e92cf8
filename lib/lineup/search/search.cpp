#include "lineup/search/search.hpp"

#include <algorithm>
#include <utility>

#include "lineup/detail/items.hpp"
#include "lineup/detail/report.hpp"
#include "lineup/list/cards.hpp"
#include "lineup/list/prose.hpp"
#include "lineup/search/mend.hpp"
#include "lineup/search/repair.hpp"

namespace lineup::search {
namespace {

using detail::counted;

// Adds `draft` from both ends, unless it is there. Returns whether it was new.
bool add(std::vector<Attempt>& attempts, Lock& lock, Draft draft) {
  if (std::any_of(attempts.begin(), attempts.end(), [&](const Attempt& attempt) {
        return attempt.lock == &lock && attempt.draft.sequence == draft.sequence;
      })) {
    return false;
  }
  attempts.push_back({&lock, draft, false});
  attempts.push_back({&lock, std::move(draft), true});
  return true;
}

void tell_repairs(const Options& options, std::vector<std::string> repairs) {
  constexpr std::size_t most = 20;
  if (repairs.size() > most + 1) {
    const std::string rest = "and made " + counted(repairs.size() - most - 1, "other change");
    repairs.erase(repairs.begin() + most, repairs.end() - 1);  // The last may be a move or a swap.
    repairs.push_back(rest);
  }
  for (auto& repair : repairs) repair.insert(0, "repaired: ");
  detail::notes(options, repairs);
}

}  // namespace

Search::Search(const Options& options)
    : options_(&options), original_(detail::to_texts(options.original)) {}

Lock* Search::lock_for(const list::Texts& items, list::Canon canon) {
  for (Lock& lock : locks_) {
    const list::Canon& known = lock.carrier.canon;
    if (known.counts == canon.counts && known.identities == canon.identities) return &lock;
  }
  if (locks_.size() == max_keys) return nullptr;
  detail::Carrier carrier(std::move(canon));
  if (carrier.frames.count() == 0) return nullptr;
  return &locks_.emplace_back(items, std::move(carrier), *options_);
}

Lock* Search::original_lock() {
  return lock_for(original_, list::canonicalize(original_));
}

std::optional<std::string> Search::try_draft(Lock& lock, Draft draft) {
  if (!add(attempts_, lock, std::move(draft))) return std::nullopt;
  detail::stage(*options_, "ranking the order");
  for (auto attempt = attempts_.end() - 2; attempt != attempts_.end(); ++attempt) {
    if (auto message = attempt->open(attempt->draft.sequence, lock.carrier.frames.count())) {
      return message;
    }
  }
  return std::nullopt;
}

std::optional<std::string> Search::try_text(std::string_view text) {
  if (original_.empty()) return std::nullopt;
  detail::stage(*options_, "finding the items");
  text_ = text;
  found_ = detail::pick(original_, list::find_items(text, original_));
  // With fewer items, hide may have trimmed the list. With more, the text names some of them again,
  // in a greeting or a quotation.
  if (found_.size() <= original_.size()) return try_list(found_);
  lists_.push_back(&found_);
  Lock* lock = original_lock();
  if (lock == nullptr) return std::nullopt;
  for (Draft& draft : mend(*lock, found_)) {
    if (draft.missing) continue;
    if (auto message = try_draft(*lock, {.sequence = std::move(draft.sequence)})) return message;
  }
  return std::nullopt;
}

std::optional<std::string> Search::try_list(const list::Texts& items) {
  detail::stage(*options_, "sorting the items");
  if (options_->repair && lists_.empty()) {
    // Everyone knows a deck's items. The original's key comes first, while there are keys to spare.
    if (original_.empty() && list::deck_problem(items)) original_ = list::deck();
    original_lock();
  }
  lists_.push_back(&items);
  list::Canon canon = list::canonicalize(items);
  Draft draft{.sequence = canon.sequence};
  Lock* lock = lock_for(items, std::move(canon));
  return lock != nullptr ? try_draft(*lock, std::move(draft)) : std::nullopt;
}

std::vector<Attempt> Search::mended_attempts() {
  std::vector<Attempt> attempts;
  Lock* lock = original_lock();
  if (lock == nullptr) return attempts;
  const auto add_mended = [&](const list::Texts& items) {
    for (Draft& draft : mend(*lock, items)) add(attempts, *lock, std::move(draft));
  };
  // A list shows its misspelt and added items, so it tells more than the search of the text does.
  for (const list::Texts* items : lists_) {
    if (items != &found_) add_mended(*items);
  }
  if (!text_.empty()) {
    add_mended(find_misspelt_items(*lock, text_));
    add_mended(found_);
  }
  return attempts;
}

std::optional<std::string> Search::repair() {
  if (!options_->repair) return std::nullopt;
  std::vector<Attempt> attempts = mended_attempts();
  for (const Attempt& attempt : attempts_) add(attempts, *attempt.lock, attempt.draft);
  if (attempts.empty()) return std::nullopt;
  RepairResult result = search::repair(attempts, *options_);
  if (result.message) {
    tell_repairs(*options_, std::move(result.report));
  } else {
    repair_report_ = std::move(result.report);
  }
  return std::move(result.message);
}

Error Search::failure() const {
  const list::Texts& items = lists_.empty() ? found_ : *lists_.front();
  std::string cause = "no message in the " + counted(items.size(), "item") +
                      (items.size() == 1 ? " that was" : " that were");
  cause += options_->original.empty()
               ? " read"
               : " found; the original has " + std::to_string(original_.size());
  if (const auto problem = list::deck_problem(items)) cause += "; " + *problem;
  for (const auto& line : repair_report_) cause += "; " + line;
  if (locks_.empty()) {
    return {ErrorCode::no_message, cause + "; a message needs ten distinct items or the like",
            "see how the list was read with `lineup capacity`, and correct that with --format or "
            "--original"};
  }
  std::string hint = options_->key.is_public()
                         ? "if it was hidden with a key, give -p or --key-file, and any --context"
                         : "check the key and any --context";
  hint += "; see how the list was read with `lineup capacity`";
  if (!options_->repair) hint += "; if an item was moved, try --repair";
  if (options_->original.empty()) {
    hint += "; if items were changed or stand in other text, try --repair --original LIST";
  }
  return {ErrorCode::no_message, cause, hint};
}

}  // namespace lineup::search
