#include "causes.hpp"

#define LINEUP_NAME(cause)   \
  case lineup::Cause::cause: \
    return #cause

namespace web {

std::string_view name_of(lineup::Cause cause) {
  switch (cause) {
    LINEUP_NAME(bad_key_file);
    LINEUP_NAME(binary_file);
    LINEUP_NAME(cannot_carry);
    LINEUP_NAME(changed_items);
    LINEUP_NAME(does_not_fit);
    LINEUP_NAME(fits_flat);
    LINEUP_NAME(guessed_encoding);
    LINEUP_NAME(key_column);
    LINEUP_NAME(limit);
    LINEUP_NAME(malformed);
    LINEUP_NAME(misread);
    LINEUP_NAME(missing_items);
    LINEUP_NAME(moved_items);
    LINEUP_NAME(must_survive);
    LINEUP_NAME(needs_key);
    LINEUP_NAME(needs_layout);
    LINEUP_NAME(no_context);
    LINEUP_NAME(no_items);
    LINEUP_NAME(no_message);
    LINEUP_NAME(not_a_list);
    LINEUP_NAME(order_matters);
    LINEUP_NAME(repaired);
    LINEUP_NAME(sorted_column);
    LINEUP_NAME(sorted_list);
    LINEUP_NAME(suits_sturdy);
    LINEUP_NAME(unknown_column);
    LINEUP_NAME(unknown_encoding);
    LINEUP_NAME(weak_match);
    LINEUP_NAME(wrong_encoding);
    LINEUP_NAME(wrong_key);
    default:
      return "other";
  }
}

}  // namespace web
